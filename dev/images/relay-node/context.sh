# The Node.js test function, with this machine's node.

relay_node_context() {
  local source=$DEV/images/relay-node node modules
  node=$(find_node)
  modules=$(cached "relay-node-$(digest <"$source/package-lock.json")" fetch_node_modules "$source")
  cp "$source/Dockerfile" "$1"
  install -D "$node" "$1/root/bin/node"
  copy_libraries "$1/root" "$node"
  install -D -m 644 "$source/relay.js" "$1/root/app/relay.js"
  cp -R "$modules/node_modules" "$1/root/app"
}

# fetch_node_modules PACKAGE FOLDER
fetch_node_modules() {
  note "downloading Dapr's SDK for Node.js (once)"
  cp "$1"/package{,-lock}.json "$2"
  quietly npm --prefix "$2" ci --ignore-scripts --no-audit --no-fund
}
