apiVersion: kubelet.config.k8s.io/v1beta1
kind: KubeletConfiguration
authentication:
  x509: {clientCAFile: /var/lib/pki/ca.crt}
containerRuntimeEndpoint: unix:///run/containerd/containerd.sock
maxPods: 250
clusterDNS: [10.250.0.1]
clusterDomain: cluster.local
resolvConf: ""

# The node is a guest on a developer's machine: it takes cgroups, swap, limits and disk as they are.
cgroupDriver: cgroupfs
failCgroupV1: false
failSwapOn: false
oomScoreAdj: 0
maxOpenFiles: 20000
imageGCHighThresholdPercent: 100
evictionHard: {memory.available: 100Mi}
volumePluginDir: /run/volume-plugins
