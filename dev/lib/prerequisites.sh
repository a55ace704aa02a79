# What the local cluster needs from the machine.

# Each command, and the Debian package that has it.
declare -A packages=(
  [buildah]=buildah [busybox]=busybox-static [conntrack]=conntrack [curl]=curl [ip]=iproute2
  [iptables]=iptables [javac]=default-jdk-headless [mvn]=maven [openssl]=openssl [runc]=runc
  [socat]=socat
)

# Installing these would start and enable a service, and containerd would replace Docker's own.
# So they are only unpacked, into the cache. Each has a command of the same name.
SERVICE_PACKAGES=(containerd docker-registry)

apt_update() { quietly as_root apt-get update || note "apt-get update failed; trying with the lists at hand"; }

# apt_install PACKAGE...
apt_install() {
  has apt-get || die "missing software, known in Debian as: $*" "Install it with your package manager."
  note "installing $* (about a minute, once)"
  apt_update
  quietly as_root env DEBIAN_FRONTEND=noninteractive NEEDRESTART_MODE=l \
    apt-get install --yes --no-install-recommends --no-remove -o DPkg::Lock::Timeout=120 "$@" ||
    die "apt-get could not install $*" "Mend what it reports above, or install them another way."
}

# install_libraries_of PACKAGE: for one that is only unpacked, since installing it would start a service.
install_libraries_of() {
  local library missing=()
  apt_update
  for library in $(apt-cache depends "$1" | awk '$1 == "Depends:" && $2 ~ /^lib/ { print $2 }'); do
    dpkg --status "$library" &>/dev/null || missing+=("$library")
  done
  ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
}

install_packages() {
  local command missing=() unpack=()
  for command in "${!packages[@]}"; do
    has "$command" || missing+=("${packages[$command]}")
  done
  as_user python3 -c 'import pip' 2>/dev/null || missing+=(python3-pip)
  cni_plugins >/dev/null || missing+=(containernetworking-plugins)
  for command in "${SERVICE_PACKAGES[@]}"; do
    has "$command" || [[ -d $CACHE/$command ]] || unpack+=("$command")
  done
  has apt-get || missing+=("${unpack[@]}")

  if ((${#missing[@]})); then
    apt_install "${missing[@]}"
  elif ((${#unpack[@]})); then
    apt_update
  fi
  for command in "${unpack[@]}"; do
    as_user cached "$command" unpack_package "$command" >/dev/null
  done
}

# unpack_package PACKAGE FOLDER
unpack_package() (
  note "unpacking $1"
  cd "$2" || exit
  quietly apt-get download "$1" || die "apt-get could not download $1" "Put the command '$1' on your PATH."
  dpkg-deb --extract ./*.deb package
  mv package/usr/bin/* .
  [[ ! -f package/usr/sbin/$1 ]] || mv "package/usr/sbin/$1" .
  rm -r package ./*.deb
)

require_free_ports() {
  local port
  for port; do
    if ss -Hltn "sport = :$port" | grep -qE " (127\.0\.0\.1|0\.0\.0\.0|\*|\[::\]|\[::ffff:127\.0\.0\.1\]):$port "; then
      die "port $port of 127.0.0.1 is in use" "Stop the program that this shows: sudo ss -ltnp 'sport = :$port'"
    fi
  done
}
