# Builds Go programs into the cache. Each is a module under dev/programs/, with either `tool` lines
# or a main package, and optionally a file `ldflags` and a script `prepare`, which runs in a copy of the module.

declare -A build_times=(
  [contour]="3 min" [coredns]="90 s" [dapr]="2 min" [etcd]="30 s" [helm]="2 min" [keda]="8 min" [kubernetes]="10 min"
  [ko]="2 min" [kube-router]="2 min" [nats]="30 s"
)

program_key() { echo "$1-$(folder_digest "$DEV/programs/$1")"; }

is_built() { [[ -d $CACHE/$(program_key "$1") ]]; }

# program NAME: prints the folder that has the module's executables.
program() { cached "$(program_key "$1")" build_program "$1"; }

require_go() {
  local needed found remedy="Get it from https://go.dev/dl/ and put it on your PATH."
  needed=$(awk '$1 == "go" {print $2}' "$DEV/programs/$1/go.mod")
  has go || die "building $1 needs Go $needed or newer, and there is no go command" "$remedy"
  # Asked in the module, where a Go that may fetch a newer toolchain answers with that one.
  found=$(cd "$DEV/programs/$1" && GOWORK=off go env GOVERSION 2>/dev/null) || found=$(go env GOVERSION)
  printf '%s\n' "go$needed" "$found" | sort --version-sort --check=quiet ||
    die "building $1 needs Go $needed or newer, and $(command -v go) is $found" "$remedy"
}

# build_program NAME FOLDER
build_program() (
  require_go "$1"
  note "building $1${build_times[$1]:+ (about ${build_times[$1]} on two cores, once)}"
  module=$(mktemp -d)
  trap 'rm -rf "$module"' EXIT
  cp -R "$DEV/programs/$1/." "$module"
  cd "$module" || exit
  export CGO_ENABLED=0 GOWORK=off GOFLAGS='-trimpath -buildvcs=false'
  [[ ! -f prepare ]] || ./prepare
  target=tool ldflags='-s -w'
  [[ ! -f main.go ]] || target=.
  [[ ! -f ldflags ]] || ldflags+=" $(xargs <ldflags)"
  quietly go list -deps "$target" # Downloads the sources.
  go build -v -ldflags "$ldflags" -o "$2/" "$target" 2>&1 | show_progress "$(go list -deps "$target" | wc -l)"
)

# Turns the package names from `go build -v` into a line every 20 s, and lets errors through.
show_progress() {
  local total=$1 compiled=0 shown=$SECONDS line
  while IFS= read -r line; do
    if [[ $line == *[\ :]* ]]; then
      echo "$line"
    elif ((++compiled && SECONDS - shown >= 20)); then
      note "  compiled $compiled of at most $total packages"
      shown=$SECONDS
    fi
  done
}

# link_programs NAME...: fills .dev/bin, where the node and the user find their programs.
link_programs() {
  local name folder
  mkdir -p "$WORK/bin"
  for name; do
    folder=$(program "$name")
    ln -sf "$folder"/* "$WORK/bin/"
  done
  for name in "${SERVICE_PACKAGES[@]}"; do
    if ! has "$name"; then
      ln -sf "$CACHE/$name"/* "$WORK/bin/"
    elif [[ ! -e $WORK/bin/$name ]]; then
      ln -sf "$(command -v "$name")" "$WORK/bin/"
    fi
  done
}

# module_folder NAME MODULE: prints where the source of one of the program's modules is, to read its manifests.
module_folder() (
  require_go "$1"
  cd "$DEV/programs/$1" || exit
  GOWORK=off go mod download "$2"
  GOWORK=off go list -m -f '{{.Dir}}' "$2"
)

# script_packages NAME: prints a folder with what dev/NAME/ asks of npm, in node_modules/, and of pip, in python/.
script_packages() {
  # Some wheels are compiled for one version of Python.
  cached "$1-$(python3 -V | cat - "$DEV/$1"/{package-lock.json,requirements.txt} | digest)" fetch_script_packages "$1"
}

fetch_script_packages() {
  note "downloading the packages of dev/$1 (once)"
  cp "$DEV/$1"/package{,-lock}.json "$2"
  quietly npm --prefix "$2" ci --ignore-scripts --no-audit --no-fund
  quietly python3 -m pip install --target "$2/python" --requirement "$DEV/$1/requirements.txt"
}
