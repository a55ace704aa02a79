# All that the scripts of the local cluster share.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
shopt -s inherit_errexit
umask 022 # Files are copied into images that run as other users.

source "$DEV/node/record.sh"
source "$DEV/lib/users.sh"
source "$DEV/lib/cache.sh"
source "$DEV/lib/prerequisites.sh"
source "$DEV/lib/programs.sh"
source "$DEV/lib/images.sh"
source "$DEV/lib/install.sh"
source "$DEV/lib/addons.sh"

export KUBECONFIG=$WORK/kubeconfig KUBECACHEDIR=$WORK/kubectl-cache
PATH=$WORK/bin:${JAVA_HOME:+$JAVA_HOME/bin:}$PATH:/usr/local/go/bin:/usr/local/sbin:/usr/sbin:/sbin
GATEWAY_URL=http://127.0.0.1:8080
