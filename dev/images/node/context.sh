# The stand-in for node:24-slim: this machine's node and npm.

node_context() {
  local node npm
  node=$(find_node)
  npm=$(find_npm "$node")
  stand_in_context node "$1" "$("$node" --version) $(<"$npm/package.json")" copy_node "$node" "$npm"
}

node_remedy="Get Node.js 20 or newer, with its npm, from https://nodejs.org/."

find_node() {
  if ! has node || ! has npm; then die "the images with Node.js need node and npm" "$node_remedy"; fi
  # Others, such as Debian's, load parts of themselves from all over the machine.
  node --eval 'process.exit(parseInt(process.versions.node) < 20 || process.config.variables.node_shared ? 1 : 0)' ||
    die "$(command -v node) is older than 20, or is not self-contained" "$node_remedy"
  node --print process.execPath
}

# find_npm NODE
find_npm() {
  local npm=${1%/bin/*}/lib/node_modules/npm
  [[ -d $npm ]] || die "there is no npm in $npm" "$node_remedy"
  echo "$npm"
}

# copy_node NODE NPM ROOT
copy_node() {
  local prefix=$3/usr/local
  install -D "$1" "$prefix/bin/node"
  copy_libraries "$3" "$1"
  mkdir -p "$prefix/lib/node_modules/npm"
  cp -R "$2"/{bin,lib,node_modules,index.js,package.json} "$prefix/lib/node_modules/npm"
  ln -s ../lib/node_modules/npm/bin/npm-cli.js "$prefix/bin/npm"
  ln -s ../lib/node_modules/npm/bin/npx-cli.js "$prefix/bin/npx"
}
