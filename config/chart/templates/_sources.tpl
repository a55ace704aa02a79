{{/*
The objects stand once, in the Kustomize folders that sources/ links to. These templates read those folders into
.objects, a map from Kind/name to object, for _options.tpl to change.
*/}}

{{/* Adds the resources of .folder, and applies its patches. Folders that it names are loaded by themselves. */}}
{{- define "pinion.load" }}
  {{- $kustomization := .files.Get (printf "sources/%s/kustomization.yaml" .folder) | fromYaml }}
  {{- range $kustomization.resources }}
    {{- if hasSuffix ".yaml" . }}
      {{- range $.files.Get (printf "sources/%s/%s" $.folder .) | splitList "\n---\n" }}
        {{- include "pinion.add" (dict "objects" $.objects "object" (fromYaml .)) }}
      {{- end }}
    {{- end }}
  {{- end }}
  {{- range $kustomization.patches }}
    {{- $target := get $.objects (printf "%s/%s" .target.kind .target.name) }}
    {{- range .patch | default ($.files.Get (printf "sources/%s/%s" $.folder .path)) | fromYamlArray }}
      {{- include "pinion.patch" (dict "object" $target "path" .path "value" .value) }}
    {{- end }}
  {{- end }}
{{- end }}

{{- define "pinion.add" }}
  {{- $_ := merge .object.metadata (dict "labels" (dict "app.kubernetes.io/part-of" "pinion")) }}
  {{- $_ := set .objects (printf "%s/%s" .object.kind .object.metadata.name) .object }}
{{- end }}

{{/* Sets .value at the JSON pointer .path of .object. A last step of - appends to a list. */}}
{{- define "pinion.patch" }}
  {{- $steps := .path | trimPrefix "/" | trimSuffix "/-" | splitList "/" }}
  {{- $parent := .object }}
  {{- range initial $steps }}
    {{- $parent = index $parent (ternary (atoi .) . (kindIs "slice" $parent)) }}
  {{- end }}
  {{- if hasSuffix "/-" .path }}
    {{- $_ := set $parent (last $steps) (append (get $parent (last $steps)) .value) }}
  {{- else }}
    {{- $_ := set $parent (last $steps) .value }}
  {{- end }}
{{- end }}
