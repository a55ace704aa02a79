# An add-on is a file dev/addons/NAME.sh that defines publish_NAME and install_NAME, and perhaps remove_NAME.

# shellcheck source=/dev/null
for addon in "$DEV"/addons/*.sh; do source "$addon"; done

publish_addons() {
  local addon
  for addon; do
    step "Building the images of $addon" "publish_$addon"
    as_user install -D -m 644 "$NODE_STATE/process" "$WORK/published/$addon"
  done
}

# The registry goes with the node, so the mark names the node.
is_published() { cmp -s "$NODE_STATE/process" "$WORK/published/$1"; }

install_addons() {
  (($# == 0)) || step "Installing $* (about 20 s)" as_user install_side_by_side "$@"
}

remove_addons() {
  local addon
  for addon; do
    has "remove_$addon" || die "the add-on $addon cannot be removed" "It goes with the cluster: dev/down"
  done
  for addon; do step "Removing $addon" "remove_$addon"; done
}

# kubectl wait fails on a CRD so new that its conditions are still null.
await_established() { wait_for 60 kubectl wait --for condition=Established "$@"; }

install_side_by_side() {
  local addon failed=()
  local -A installs
  for addon; do
    [[ ! -v installs[$addon] ]] || continue
    "install_$addon" &
    installs[$addon]=$!
  done
  for addon in "${!installs[@]}"; do wait "${installs[$addon]}" || failed+=("$addon"); done
  ((${#failed[@]} == 0)) || die "could not install ${failed[*]}"
}
