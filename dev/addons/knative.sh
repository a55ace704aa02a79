# Has Pinion serve Knative's kinds, and pushes a stand-in for the image of Knative's JobSink examples.

publish_knative() { publish bash_context library/bash:5; }

install_knative() { quietly kubectl apply -k "$CHECKOUT/config/knative"; }

remove_knative() {
  quietly kubectl delete crds --selector pinion.dev/knative --wait=false
  quietly kubectl delete -k "$CHECKOUT/config/knative" --ignore-not-found
  # The operator may have made one again meanwhile.
  quietly kubectl delete crds,namespaces --selector pinion.dev/knative
}

bash_context() { tools_context "$1" bash; }
