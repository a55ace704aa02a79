# Slow results are kept outside the checkout, under a key made from their inputs.

CACHE=${XDG_CACHE_HOME:-$USER_HOME/.cache}/pinion/$(uname -m)

digest() { sha256sum | cut -c1-16; }

# Covers the names and contents of a folder's files, and not where the folder is.
folder_digest() {
  (cd "$1" && find . -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum) | digest
}

# cached KEY COMMAND...: prints the folder for KEY. If there is none, the command gets an empty one
# to fill, as its last argument. An interrupted or concurrent run never leaves half an entry.
cached() (
  entry=$CACHE/$1
  shift
  if [[ ! -d $entry ]]; then
    mkdir -p "$CACHE"
    partial=$(mktemp -d "$entry.XXXXXX")
    trap 'rm -rf "$partial"' EXIT
    "$@" "$partial" >&2
    chmod 755 "$partial"
    mv -T "$partial" "$entry" 2>/dev/null || [[ -d $entry ]]
  fi
  echo "$entry"
)
