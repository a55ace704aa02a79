# Fills the local registry. The node can pull from nowhere else, so public base images get stand-ins
# that are made from this machine's own files.

source "$DEV/images/jre/context.sh"
source "$DEV/images/maven/context.sh"
source "$DEV/images/node/context.sh"
source "$DEV/images/python/context.sh"
source "$DEV/lib/events.sh"

publish_images() {
  publish busybox_context library/busybox:latest
  publish pause_context pinion/pause:latest
  # The second name is the image of OpenFunction's routing examples, so that they apply unchanged.
  publish echo_context pinion/echo:latest openfunctiondev/v1beta1-http:latest
  publish jre_context library/eclipse-temurin:25-jre
  publish nats_context library/nats:2.15.3 # The operator's --nats-image.
  publish pinion_context pinion/pinion:latest
  publish python_context library/python:3.13-slim
  publish runtime_python_context pinion/runtime-python:latest
}

busybox_context() {
  local applet
  cp "$DEV/images/busybox/Dockerfile" "$1"
  install -D "$(command -v busybox)" "$1/root/bin/busybox"
  for applet in $(busybox --list | grep -vx busybox); do ln -s busybox "$1/root/bin/$applet"; done
  copy_libraries "$1/root" "$1/root/bin/busybox"
  install -d -m 1777 "$1/root/tmp"
  mkdir -p "$1/root/etc"
  printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/false >"$1/root/etc/passwd"
}

pause_context() { cp "$DEV/images/pause/Dockerfile" "$1"; }

echo_context() {
  local built
  built=$(program echo)
  cp "$DEV/images/echo/Dockerfile" "$built/echo" "$1"
}

# program_context NAME FOLDER EXECUTABLE[:NAME_IN_IMAGE]...: executables of a Go program, in the image's root.
program_context() {
  local built context=$2 executable
  built=$(program "$1")
  shift 2
  cp "$DEV/images/program/Dockerfile" "$context"
  for executable; do install -D "$built/${executable%:*}" "$context/root/${executable#*:}"; done
}

pinion_context() {
  (cd "$CHECKOUT" && cp --parents Dockerfile .dockerignore cli/target/pinion.jar "$1")
  image_digest library/eclipse-temurin:25-jre >"$1/base" # A new base makes a new image.
}

runtime_python_context() { runtime_context python "$1"; }

# runtime_context LANGUAGE FOLDER
runtime_context() {
  local source=$CHECKOUT/runtimes/$1 base
  tar -C "$source" -c --exclude={./fixtures,__pycache__} . | tar -C "$2" -x
  base=$(sed -n 's|^FROM docker.io/||p' "$source/Dockerfile")
  image_digest "$base" >"$2/base"
  [[ -s $2/base ]] || die "runtimes/$1/Dockerfile starts from an image that has no stand-in" "See dev/images/."
}

# Prints LANGUAGE=IMAGE for each runtime that the registry has.
published_runtimes() {
  local language digest
  for language in "${LANGUAGES[@]}"; do
    digest=$(image_digest "pinion/runtime-$language:latest")
    [[ -z $digest ]] || echo "$language=pinion/runtime-$language@$digest"
  done
}

# stand_in_context NAME FOLDER VERSION COMMAND...: for dev/images/NAME. The command fills the image's root,
# which is its last argument, once for each version of what it copies.
stand_in_context() {
  local source=$DEV/images/$1 key root
  key=$({ echo "$3" && folder_digest "$source" && declare -f fill_stand_in; } | digest)
  root=$(cached "$1-$key" fill_stand_in "${@:4}")
  cp "$source/Dockerfile" "$2"
  cp -a "$root" "$2/root"
}

# Adds what programs expect of a Debian, and ldd cannot see: env, a locale, and libraries that are loaded
# at run time, by name lookup, threads and Netty's native transport.
fill_stand_in() {
  local root=${*: -1} libraries
  "$@"
  mkdir -p "$root/usr/bin"
  ln -s /bin/env "$root/usr/bin/env"
  [[ ! -d /usr/lib/locale/C.utf8 ]] || cp -R --parents /usr/lib/locale/C.utf8 "$root"
  mapfile -t libraries < <(ldconfig -p | awk '$1 ~ /^lib(dl|rt|pthread|gcc_s|nss_dns|nss_files)\.so\./ {print $NF}')
  cp --parents --dereference "${libraries[@]}" "$root"
  copy_libraries "$root" "${libraries[@]}"
}

# copy_libraries ROOT FILE...: copies the shared libraries that the files need to the same paths under ROOT.
copy_libraries() {
  local root=$1 library
  shift
  # ldd fails on a static program, which needs none.
  { ldd "$@" 2>/dev/null || true; } | sed -nE 's|^\t(.* => )?(/.*) \(0x.*|\2|p' | sort -u |
    while IFS= read -r library; do
      [[ $library == "$root"/* ]] || install -D "$library" "$root$library"
    done
}

# publish FUNCTION NAME:TAG...: builds and pushes an image, from the build context that the function
# writes into the folder it is given. A tag made from that context tells when there is nothing to do.
publish() (
  fill=$1
  shift
  context=$(as_user mktemp -d)
  trap 'rm -rf "$context"' EXIT
  as_user "$fill" "$context"
  keyed=${1%:*}:context-$(folder_digest "$context")
  pushed=$(image_digest "$keyed")
  [[ -z $pushed || $pushed != "$(image_digest "$1")" ]] || exit 0
  note "$1"
  cd / # The checkout's path may be hidden in the node.
  tar -C "$context" -c . | as_root "$DEV/node/enter" /var/lib/dev/node/build-image "$@" "$keyed"
)

# image_digest NAME:TAG: prints nothing if the registry has no such image.
image_digest() {
  curl -sS --noproxy '*' --head -H 'Accept: application/vnd.oci.image.manifest.v1+json' \
    "http://127.0.0.1:5000/v2/${1%:*}/manifests/${1##*:}" |
    sed -n 's/^docker-content-digest: \(sha256:[0-9a-f]*\).*/\1/Ip'
}
