# Enforces NetworkPolicies with the firewall of kube-router, a version that has reported security flaws.
# It is for this closed test cluster alone.

publish_policies() {
  has ipset || apt_install ipset
  as_user program kube-router >/dev/null
}

install_policies() {
  local built
  built=$(program kube-router)
  # The checkout and the cache may be hidden in the node.
  as_root install -D -t "$NODE_STATE/dev/node" "$built/kube-router" "$DEV/node/firewall"
  firewall start || die "the node does not enforce NetworkPolicies" "See $WORK/log/kube-router.log."
}

remove_policies() { [[ ! -e $NODE_STATE/dev/node/firewall ]] || firewall stop; }

firewall() { (cd / && as_root "$DEV/node/enter" /var/lib/dev/node/firewall "$1"); }
