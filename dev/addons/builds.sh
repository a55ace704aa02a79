# Stand-ins for the images that builds run in, and a git server and a registry for tests. See docs/local-cluster.md.

publish_builds() {
  publish buildah_context containers/buildah:v1.44.0
  publish ko_context ko-build/ko:latest
  publish golang_context library/golang:latest
  publish git_context pinion/git:latest
  publish registry_context library/registry:2
}

install_builds() { :; }

# tools_context FOLDER PROGRAM...: each in /usr/bin, with its libraries.
tools_context() {
  local context=$1 name
  shift
  cp "$DEV/images/tools/Dockerfile" "$context"
  for name; do install -D "$(command -v "$name")" "$context/root/usr/bin/${name##*/}"; done
  copy_libraries "$context/root" "$context"/root/usr/bin/*
}

buildah_context() {
  tools_context "$1" buildah
  install -D -m 644 /etc/containers/policy.json "$1/root/etc/containers/policy.json"
  install -d -m 1777 "$1/root/var/tmp"
}

ko_context() {
  local built
  built=$(program ko)
  cp "$DEV/images/tools/Dockerfile" "$1"
  install -D "$built/ko" "$1/root/ko-app/ko"
}

golang_context() {
  cp "$DEV/images/tools/Dockerfile" "$1"
  mkdir -p "$1/root/usr/local/go"
  tar -C "$(go env GOROOT)" -c --exclude testdata --exclude '*_test.go' --exclude src/cmd bin/go go.env VERSION pkg src |
    tar -C "$1/root/usr/local/go" -x
}

git_context() {
  tools_context "$1" git "$(git --exec-path)/git-http-backend"
}

registry_context() { tools_context "$1" docker-registry; }
