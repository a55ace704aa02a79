# Paths, messages and waiting. Sourced by every script, also on macOS, so it keeps to bash 3.2.
set -euo pipefail

CHECKOUT=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
DEV=$CHECKOUT/dev
WORK=$CHECKOUT/.dev
LANGUAGES=(python nodejs java) # The runtimes, by their folders.

note() { printf '    %s\n' "$*" >&2; }

# die PROBLEM [REMEDY...]
die() {
  printf 'error: %s\n' "$1" >&2
  shift
  [[ $# == 0 ]] || printf '       %s\n' "$@" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

known_addons() { (cd "$DEV/addons" && echo *.sh | sed 's/\.sh//g'); }

require_addons() {
  local addon
  for addon; do
    [[ -f $DEV/addons/$addon.sh ]] || die "unknown add-on '$addon'" "Choose from: $(known_addons)"
  done
}

# step TITLE COMMAND...
step() {
  local started=$SECONDS
  printf '==> %s\n' "$1" >&2
  shift
  "$@"
  ((SECONDS - started < 2)) || note "took $((SECONDS - started)) s"
}

# wait_for SECONDS COMMAND...: retries until the command succeeds, and shows only its last failure.
wait_for() {
  local deadline=$((SECONDS + $1)) output
  shift
  until output=$("$@" 2>&1); do
    if ((SECONDS >= deadline)); then
      [[ -z $output ]] || echo "$output" >&2
      return 1
    fi
    sleep 0.2
  done
}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    echo "$output" >&2
    return 1
  }
}
