{{- if ne .Release.Namespace "openfunction" }}
  {{- fail "Pinion runs in the namespace openfunction. Add: --namespace openfunction" }}
{{- end }}
{{- if and .Values.knative .Values.watchNamespaces (not (has "knative-eventing" .Values.watchNamespaces)) }}
  {{- fail "Knative's shared addresses are in the namespace knative-eventing. Create it, and add it to watchNamespaces." }}
{{- end }}

{{- $objects := dict }}
{{- $folders := list "crds" "base" }}
{{- with .Values }}
  {{- if .restrictedPods }}{{ $folders = append $folders "restricted-pods" }}{{ end }}
  {{- if .v1beta1 }}{{ $folders = concat $folders (list "crds/v1beta1" "v1beta1") }}{{ end }}
  {{- if .knative }}{{ $folders = append $folders "knative" }}{{ end }}
  {{- if .userRoles }}{{ $folders = append $folders "user-roles" }}{{ end }}
  {{- if .networkPolicies.enabled }}{{ $folders = append $folders "network-policies" }}{{ end }}
  {{- if .monitoring.serviceMonitor }}{{ $folders = append $folders "monitoring/scraping" }}{{ end }}
  {{- if .monitoring.alerts }}{{ $folders = append $folders "monitoring/alerts" }}{{ end }}
{{- end }}
{{- range $folders }}
  {{- include "pinion.load" (dict "objects" $objects "files" $.Files "folder" .) }}
{{- end }}

{{- /* It holds the release, so it is there before. */}}
{{- $_ := unset $objects "Namespace/openfunction" }}

{{- if .Values.monitoring.dashboard }}
  {{- $generator := first (.Files.Get "sources/monitoring/dashboard/kustomization.yaml" | fromYaml).configMapGenerator }}
  {{- $metadata := dict "name" $generator.name "namespace" $generator.namespace "labels" $generator.options.labels }}
  {{- $data := dict "pinion.json" (.Files.Get "sources/monitoring/dashboard/pinion.json") }}
  {{- include "pinion.add" (dict "objects" $objects "object" (dict "apiVersion" "v1" "kind" "ConfigMap" "metadata" $metadata "data" $data)) }}
{{- end }}

{{- include "pinion.workload" (dict "objects" $objects "values" .Values "part" "operator" "args" (include "pinion.imageArgs" .Values.images | fromYamlArray)) }}
{{- include "pinion.workload" (dict "objects" $objects "values" .Values "part" "router" "args" list) }}

{{- with get $objects "Service/pinion-gateway" }}
  {{- $_ := set .spec "type" $.Values.gatewayService.type }}
  {{- if $.Values.gatewayService.annotations }}{{ $_ := set .metadata "annotations" $.Values.gatewayService.annotations }}{{ end }}
{{- end }}

{{- range values $objects }}
  {{- if and (eq .kind "CustomResourceDefinition") $.Values.crds.keep }}
    {{- $_ := set .metadata "annotations" (dict "helm.sh/resource-policy" "keep") }}
  {{- else if and (eq .kind "ClusterRoleBinding") $.Values.watchNamespaces }}
    {{- include "pinion.confine" (dict "objects" $objects "binding" . "namespaces" (append $.Values.watchNamespaces "openfunction")) }}
  {{- else if and (hasPrefix "MutatingAdmissionPolicy" .kind) (semverCompare "<1.36.0-0" $.Capabilities.KubeVersion.Version) }}
    {{- $_ := unset $objects (printf "%s/%s" .kind .metadata.name) }}
  {{- else if eq .kind "NetworkPolicy" }}
    {{- include "pinion.peers" (dict "policy" . "options" $.Values.networkPolicies) }}
  {{- else if hasPrefix "monitoring.coreos.com/" .apiVersion }}
    {{- $_ := merge .metadata.labels $.Values.monitoring.labels }}
  {{- end }}
{{- end }}

{{- range $objects }}
---
{{ toYaml . }}
{{- end }}
