# Who runs what. Only packages and the node need root. Whatever writes to the checkout or the
# cache runs as the user, also under `sudo dev/up`.

USER_HOME=$HOME
sudo_user=
if [[ $EUID == 0 && ${SUDO_UID:-0} != 0 && $SUDO_UID == "$(stat -c %u "$CHECKOUT")" ]]; then
  sudo_user=$(id -un "$SUDO_UID")
  USER_HOME=$(getent passwd "$sudo_user" | cut -d: -f6)
  # sudo resets the environment, so ask the user's login shell where their tools are.
  while IFS= read -r setting; do
    case $setting in
      PATH=* | JAVA_HOME=* | XDG_CACHE_HOME=* | GO[A-Z]*=*) export "${setting?}" ;;
    esac
  done < <(runuser --login "$sudo_user" --command env </dev/null 2>/dev/null)
fi

# as_user COMMAND...: the command may be a function of this library.
as_user() {
  if [[ -z $sudo_user ]]; then
    "$@"
  else
    # shellcheck disable=SC2016 # The inner shell expands these.
    HOME=$USER_HOME USER=$sudo_user LOGNAME=$sudo_user \
      setpriv --reuid "$SUDO_UID" --regid "$SUDO_GID" --init-groups \
      bash -c 'source "$0"; "$@"' "$DEV/lib/local.sh" "$@"
  fi
}

as_root() {
  if [[ $EUID == 0 ]]; then
    "$@"
  elif has sudo; then
    sudo --prompt 'The local cluster needs root. Password for %p: ' -- "$@"
  else
    die "the local cluster needs root, and sudo is not installed" \
      "Run this as root, or use a cluster of your own: dev/up --kubeconfig FILE --registry HOST/PREFIX"
  fi
}
