# Where the node is, and whose it is. Its ports are fixed, so a machine has at most one. Its data is
# kept outside the checkout, so any clone can clear it away and no checkout gets files of root's.

NODE_STATE=/var/lib/pinion-node
NODE_PORTS=(6443 5000 8080 8443)

# A process id alone may be someone else's by now; with the boot and the start time it cannot be.
process_identity() {
  local stat
  read -ra stat 2>/dev/null <"/proc/$1/stat" && [[ ${stat[2]} != Z ]] &&
    echo "$1 ${stat[21]} $(</proc/sys/kernel/random/boot_id)"
}

# Prints the id of the node's first process, and fails if that has ended.
node_pid() {
  local recorded
  read -r recorded 2>/dev/null <"$NODE_STATE/process" &&
    [[ $(process_identity "${recorded%% *}") == "$recorded" ]] && echo "${recorded%% *}"
}

# Prints the checkout whose cluster is up. The kubeconfig is written last, so a node without one
# failed to start or has lost its checkout, and is nobody's.
node_owner() {
  local owner
  node_pid >/dev/null && owner=$(<"$NODE_STATE/checkout") && [[ -f $owner/.dev/kubeconfig ]] && echo "$owner"
}

node_is_ours() { [[ $(node_owner) == "$CHECKOUT" ]]; }

# Makes starts and stops take turns, without leaving a lock file. Holds descriptor 9.
lock_node() {
  exec 9<"${NODE_STATE%/*}"
  flock 9
}

cni_plugins() {
  local folder
  for folder in /usr/lib/cni /usr/libexec/cni /opt/cni/bin; do
    [[ -x $folder/ptp ]] && echo $folder && return
  done
}
