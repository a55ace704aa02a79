apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: pinion
  namespace: openfunction
spec:
  groups:
    - name: pinion
      rules:
        - alert: PinionRouterDown
          expr: (sum(up{job="pinion-router"}) or vector(0)) < 1
          for: 1m
          labels: {severity: critical}
          annotations:
            summary: No router is up, so no function can be called. Run pinion doctor.
        - alert: PinionOperatorDown
          expr: (sum(up{job="pinion-operator"}) or vector(0)) < 1
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: No operator is up. Functions keep serving, and no change takes effect. Run pinion doctor.
        - alert: PinionFunctionsStalled
          expr: max(pinion_operator_functions_stalled) > 0
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: "{{ $value }} Functions need a change. See kubectl get functions -A -o wide."
        - alert: PinionFunctionFailing
          expr: >-
            sum by (namespace, function) (rate(pinion_function_failures_total[5m]))
            / sum by (namespace, function) (rate(pinion_function_calls_total[5m])) > 0.05
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: Over 5% of calls fail. Run pinion status {{ $labels.function }} -n {{ $labels.namespace }}.
        - alert: PinionRequestsWaiting
          expr: sum by (namespace, function) (min_over_time(pinion_function_queue_depth[5m])) > 0
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: Requests keep waiting for a pod of {{ $labels.namespace }}/{{ $labels.function }}. Check its maxReplicas.
        - alert: PinionBacklogGrowing
          expr: max by (namespace, bus, subscriber) (deriv(pinion_subscriber_backlog[15m])) > 0
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: "{{ $labels.subscriber }} in {{ $labels.namespace }} falls behind. A full bus refuses all new events."
        - alert: PinionDeadLetters
          expr: sum by (namespace, bus, subscriber) (increase(pinion_subscriber_dead_letters_total[15m])) > 0
          labels: {severity: warning}
          annotations:
            summary: Events were given up. Run pinion events dead-letters {{ $labels.bus }} -n {{ $labels.namespace }}.
        - alert: PinionHeapNearlyFull
          expr: >-
            max by (job, instance) (min_over_time(jvm_memory_used_bytes{job=~"pinion-.*", id="Tenured Gen"}[30m])
            / jvm_memory_max_bytes{job=~"pinion-.*", id="Tenured Gen"}) > 0.9
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: "{{ $labels.job }} at {{ $labels.instance }} is near its memory limit. Raise it."
