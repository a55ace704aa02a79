{{/* Changes the Deployment of .part, which is operator or router. */}}
{{- define "pinion.workload" }}
  {{- $name := printf "pinion-%s" .part }}
  {{- $options := get .values .part }}
  {{- $deployment := get .objects (printf "Deployment/%s" $name) }}
  {{- $pod := $deployment.spec.template }}
  {{- $container := first $pod.spec.containers }}

  {{- $_ := set $deployment.spec "replicas" $options.replicas }}
  {{- with .values.image }}
    {{- $_ := set $container "image" (print .repository (ternary (print ":" .tag) (print "@" .digest) (empty .digest))) }}
  {{- end }}
  {{- $args := concat $container.args .args }}
  {{- with .values.watchNamespaces }}{{ $args = append $args (print "--watch-namespaces=" (join "," .)) }}{{ end }}
  {{- $_ := set $container "args" (concat $args $options.extraArgs) }}
  {{- $_ := mergeOverwrite $container.resources $options.resources }}
  {{- $_ := mergeOverwrite $pod.spec $options.scheduling }}
  {{- range $given := $options.env }}
    {{- $others := list }}
    {{- range $container.env }}{{ if ne .name $given.name }}{{ $others = append $others . }}{{ end }}{{ end }}
    {{- $_ := set $container "env" (append $others $given) }}
  {{- end }}
  {{- with $options.podAnnotations }}{{ $_ := set $pod.metadata "annotations" . }}{{ end }}
  {{- with .values.imagePullSecrets }}{{ $_ := set $pod.spec "imagePullSecrets" . }}{{ end }}

  {{- with $options.disruptionBudget }}
    {{- $spec := merge (dict "selector" $deployment.spec.selector "unhealthyPodEvictionPolicy" "AlwaysAllow") . }}
    {{- $budget := dict "apiVersion" "policy/v1" "kind" "PodDisruptionBudget" "metadata" (deepCopy $deployment.metadata) "spec" $spec }}
    {{- include "pinion.add" (dict "objects" $.objects "object" $budget) }}
  {{- end }}
{{- end }}

{{/* The operator's options for .Values.images, as a YAML list. */}}
{{- define "pinion.imageArgs" }}
  {{- $args := list }}
  {{- with .broker }}{{ $args = append $args (print "--broker-image=" .) }}{{ end }}
  {{- with .nats }}{{ $args = append $args (print "--nats-image=" .) }}{{ end }}
  {{- range $name, $image := .runtimes }}{{ $args = append $args (printf "--runtime-image=%s=%s" $name $image) }}{{ end }}
  {{- range $name, $image := .builds }}{{ $args = append $args (printf "--build-image=%s=%s" $name $image) }}{{ end }}
  {{- toYaml $args }}
{{- end }}

{{/* Replaces .binding by a RoleBinding in each of .namespaces. What its role says of cluster-wide kinds gets a role of its own. */}}
{{- define "pinion.confine" }}
  {{- $name := .binding.metadata.name }}
  {{- $_ := unset .objects (print "ClusterRoleBinding/" $name) }}
  {{- range .namespaces }}
    {{- $binding := mergeOverwrite (deepCopy $.binding) (dict "kind" "RoleBinding" "metadata" (dict "namespace" . "name" (print $name "-watch"))) }}
    {{- $_ := set $.objects (printf "RoleBinding/%s/%s" $name .) $binding }}
  {{- end }}

  {{- $role := get .objects (print "ClusterRole/" .binding.roleRef.name) }}
  {{- $rules := list }}
  {{- range $rule := $role.rules }}
    {{- range $rule.resources }}
      {{- if regexMatch "^(namespaces|clustereventbuses|customresourcedefinitions)" . }}
        {{- $rules = append $rules (set (deepCopy $rule) "resources" (list .)) }}
      {{- end }}
    {{- end }}
  {{- end }}
  {{- with $rules }}
    {{- $named := dict "name" (print $name "-cluster") }}
    {{- include "pinion.add" (dict "objects" $.objects "object" (mergeOverwrite (deepCopy $role) (dict "metadata" $named "rules" .))) }}
    {{- include "pinion.add" (dict "objects" $.objects "object" (mergeOverwrite (deepCopy $.binding) (dict "metadata" $named "roleRef" $named))) }}
  {{- end }}
{{- end }}

{{/* Names the namespaces of .Values.networkPolicies, in place of monitoring and keda. */}}
{{- define "pinion.peers" }}
  {{- range .policy.spec.ingress }}
    {{- range .from }}
      {{- with dig "namespaceSelector" "matchLabels" nil . }}
        {{- $_ := set . "kubernetes.io/metadata.name" (get $.options (print (get . "kubernetes.io/metadata.name") "Namespace")) }}
      {{- end }}
    {{- end }}
  {{- end }}
{{- end }}
