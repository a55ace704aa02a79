# The built-in strategies; Strategy.java has the form. Each step is a container, and no shell reads any of this.
# {NAME} is a parameter or one of: image, repository, tag, context, dockerfile, builder, env, insecure, insecureHost.
# An item with an empty value is left out, and one with a list is repeated. The last step ends with the image's digest.

images:
  buildah: quay.io/containers/buildah:v1.44.0
  kaniko: gcr.io/kaniko-project/executor:v1.24.0
  ko: ghcr.io/ko-build/ko:{ko-version}
  go: docker.io/library/golang:{go-version}

strategies:
  openfunction:
    user: "{USER_ID}:{GROUP_ID}"
    env: files
    folders: [/layers]
    parameters:
      RUN_IMAGE: {}
      CACHE_IMAGE: {}
      ENV_VARS: {}
      PROCESS_TYPE: {value: web}
      SKIP_RESTORE: {value: "false", pattern: true|false}
      USER_ID: {value: "1000", pattern: "[1-9][0-9]{0,8}"}
      GROUP_ID: {value: "1000", pattern: "[0-9]{1,9}"}
      PLATFORM_API: {pattern: "[0-9]+\\.[0-9]+"} # No one version suits both OpenFunction's builders and today's.
      PLATFORM_DIR: {} # These two have no use here.
      BASH_IMAGE: {}
    steps:
      - name: buildpacks
        image: ["{builder}"]
        env: {CNB_INSECURE_REGISTRIES: "{insecureHost}", CNB_PLATFORM_API: "{PLATFORM_API}"}
        command:
          - /cnb/lifecycle/creator
          - -app={context}
          - -layers=/layers
          - -platform=/workspace/platform
          - -uid={USER_ID}
          - -gid={GROUP_ID}
          - -cache-image={CACHE_IMAGE}
          - -run-image={RUN_IMAGE}
          - -process-type={PROCESS_TYPE}
          - -skip-restore={SKIP_RESTORE}
          - -report=/dev/termination-log
          - "{image}"

  buildah:
    user: "0:0"
    # With no SYS_ADMIN, it makes a user namespace and mounts in that, which the default seccomp and AppArmor profiles refuse.
    unconfined: true
    capabilities: [CHOWN, DAC_OVERRIDE, FOWNER, FSETID, KILL, MKNOD, SETFCAP, SETGID, SETPCAP, SETUID, SYS_CHROOT]
    folders: [/var/lib/containers]
    parameters:
      build-args: {list: true}
      ENV_VARS: {}
      registries-search: {list: true, value: "docker.io,quay.io", spellings: [registry-search], pattern: "[-\\w.:/*]+"}
      registries-insecure: {list: true, spellings: [registry-insecure], pattern: "[-\\w.:/*]+"}
      registries-block: {list: true, spellings: [registry-block], pattern: "[-\\w.:/*]+"}
    files:
      registries.conf:
        - unqualified-search-registries = {registries-search:json}
        - short-name-mode = "permissive"
        - "[[registry]]\nlocation = \"{registries-insecure}\"\ninsecure = true"
        - "[[registry]]\nlocation = \"{registries-block}\"\nblocked = true"
    steps:
      - name: build
        image: ["{builder}", buildah]
        command:
          - buildah
          - --storage-driver=vfs
          - --registries-conf=/workspace/registries.conf
          - bud
          - --isolation=chroot
          - --annotation={annotation}
          - --build-arg={env}
          - --build-arg={build-args}
          - --file={dockerfile}
          - --tag=localhost/built
          - "{context}"
      - name: push
        image: ["{builder}", buildah]
        command:
          - buildah
          - --storage-driver=vfs
          - --registries-conf=/workspace/registries.conf
          - push
          - --digestfile=/dev/termination-log
          - localhost/built
          - docker://{image}

  wasmedge:
    like: buildah
    constants: {builder: "", annotation: module.wasm.image/variant=compat-smart}

  kaniko:
    user: "0:0"
    capabilities: [CHOWN, DAC_OVERRIDE, FOWNER, KILL, SETFCAP, SETGID, SETUID]
    steps:
      - name: kaniko
        image: ["{builder}", kaniko]
        command:
          - /kaniko/executor
          - --context=dir://{context}
          - --dockerfile={dockerfile}
          - --build-arg={env}
          - --destination={image}
          - --insecure-registry={insecureHost}
          - --digest-file=/dev/termination-log

  ko:
    env: variables
    parameters:
      go-flags: {}
      go-version: {value: latest, pattern: "[-\\w.]+"}
      ko-version: {value: latest, pattern: "[-\\w.]+"}
      package-directory: {value: ., pattern: ".+"}
      target-platform: {value: current, absentIf: current}
    steps:
      - name: get-ko
        image: [ko]
        command: [cp, /ko-app/ko, /workspace/ko]
      - name: ko
        image: [go]
        env: {KO_DOCKER_REPO: "{repository}", GOFLAGS: "{go-flags}", HOME: /workspace/home, GOPATH: /workspace/home/go}
        command:
          - /workspace/ko
          - build
          - --bare
          - --sbom=none
          - --tags={tag}
          - --platform={target-platform}
          - --insecure-registry={insecure}
          - --image-refs=/dev/termination-log
          - "{context}/{package-directory}"
