# The node's cgroups. It gets one of its own, as near to the caller's as the system allows so that the
# caller's limits still hold, and sees that one as the root of the tree.

cgroup_name=pinion-node
CGROUP_LAUNCHER=()

is_cgroup_v2() { [[ $(stat -f -c %T /sys/fs/cgroup) == cgroup2fs ]]; }

# Moves this subshell to the node's cgroups, or sets CGROUP_LAUNCHER to a command that will.
join_cgroups() {
  if ! is_cgroup_v2; then
    join_v1
  elif [[ -d /run/systemd/system ]]; then
    delegate_from_systemd
  else
    join_v2
  fi
}

join_cgroup() {
  echo "$1" >>"$NODE_STATE/cgroups"
  mkdir -p "$1"
  # A new cpuset of v1 is empty, and takes no process.
  if [[ $1 == /sys/fs/cgroup/cpuset/* ]]; then
    cat "$1/../cpuset.cpus" >"$1/cpuset.cpus"
    cat "$1/../cpuset.mems" >"$1/cpuset.mems"
  fi
  echo $BASHPID >"$1/cgroup.procs" || die "cannot join the cgroup $1"
}

# A child of the caller's cgroup in each hierarchy.
join_v1() {
  local controllers path
  while IFS=: read -r _ controllers path; do
    [[ -z $controllers ]] || join_cgroup "/sys/fs/cgroup/${controllers#name=}${path%/}/$cgroup_name"
  done <<<"$(</proc/self/cgroup)"
}

# systemd owns the tree, so it is asked for a scope in the caller's slice. It removes an empty scope itself.
delegate_from_systemd() {
  local slice
  slice=$(sed -nE 's|^0::(/([^/]+\.slice))+/.*|\2|p' /proc/self/cgroup)
  CGROUP_LAUNCHER=(systemd-run --quiet --collect --scope --unit "$cgroup_name-$$"
    --slice "${slice:-system.slice}" --property Delegate=yes --property TasksMax=infinity)
}

# A v2 cgroup with processes cannot pass controllers on, so take the nearest ancestor that does.
join_v2() {
  local parent
  parent=/sys/fs/cgroup$(sed -n 's|^0::||p' /proc/self/cgroup)
  parent=${parent%/}
  until [[ $(grep -owE 'cpu|memory|pids' "$parent/cgroup.subtree_control" | wc -l) == 3 ]]; do
    [[ $parent != /sys/fs/cgroup ]] || die "no cgroup passes on the cpu, memory and pids controllers" \
      "Enable them: echo +cpu +cpuset +memory +pids | sudo tee /sys/fs/cgroup/cgroup.subtree_control"
    parent=${parent%/*}
  done
  join_cgroup "$parent/$cgroup_name"
}

remove_cgroups() {
  local cgroup
  [[ -f $NODE_STATE/cgroups ]] || return 0
  while IFS= read -r cgroup; do
    wait_for 30 remove_cgroup "$cgroup" || die "cannot remove the cgroup $cgroup"
  done <"$NODE_STATE/cgroups"
}

remove_cgroup() { [[ ! -d $1 ]] || find "$1" -depth -type d -exec rmdir {} +; }

# Inside the node: replaces the machine's view of /sys and the cgroup tree with the node's.
mount_sys() {
  local mount_cgroups=mount_v1
  ! is_cgroup_v2 || mount_cgroups=mount_v2
  mount -t sysfs sysfs /sys
  $mount_cgroups
}

mount_v1() {
  local controllers folder controller
  mount -t tmpfs tmpfs /sys/fs/cgroup
  while IFS=: read -r _ controllers _; do
    [[ -n $controllers ]] || continue
    folder=/sys/fs/cgroup/${controllers#name=}
    mkdir "$folder"
    mount -t cgroup -o "${controllers/#name=/none,name=}" cgroup "$folder"
    [[ $controllers == *,* ]] || continue
    for controller in ${controllers//,/ }; do ln -s "$folder" "/sys/fs/cgroup/$controller"; done
  done </proc/self/cgroup
}

# The node's root must hold no process before it can pass controllers on to the pods. So the kubelet,
# containerd and the rest live in a leaf, beside the kubelet's own /kubepods.
mount_v2() {
  mount -t cgroup2 cgroup2 /sys/fs/cgroup
  mkdir /sys/fs/cgroup/daemons
  wait_for 10 vacate_root
}

# Fails while a process is left: one that was just forked, or the one outside that started the node.
vacate_root() {
  local root=/sys/fs/cgroup pid
  for pid in $(<$root/cgroup.procs); do echo "$pid" >$root/daemons/cgroup.procs; done
  sed -E 's/[^ ]+/+&/g' $root/cgroup.controllers >$root/cgroup.subtree_control
}
