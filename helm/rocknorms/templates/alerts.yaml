{{- if .Values.alerts.enabled }}
{{- $job := printf "job=%q,namespace=%q" (include "rocknorms.fullname" .) .Release.Namespace }}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "rocknorms.metadata" . | nindent 2 }}
    {{- with .Values.alerts.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  groups:
    - name: rocknorms
      rules:
        - alert: RocknormsDown
          expr: absent(up{ {{- $job -}} } == 1)
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: No pod of rocknorms answers.
        - alert: RocknormsInternalErrors
          # A first error starts a new series, in which increase() sees nothing.
          expr: |-
            increase(rocknorms_http_requests_total{ {{- $job -}} ,status=~"5.."}[15m]) > 0
            or (rocknorms_http_requests_total{ {{- $job -}} ,status=~"5.."}
            unless rocknorms_http_requests_total{ {{- $job -}} ,status=~"5.."} offset 15m)
          labels: {severity: warning}
          annotations:
            summary: rocknorms failed on a request. Its log has the cause, by request id.
        - alert: RocknormsQueueFull
          expr: sum(rate(rocknorms_http_requests_total{ {{- $job -}} ,status="429"}[5m])) > 0
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: rocknorms turns jobs away. Add replicas.
        - alert: RocknormsSlowCalls
          # Single cases only: jobs take as long as their size demands.
          expr: |-
            histogram_quantile(0.5, sum by (le) (rate(rocknorms_http_request_duration_seconds_bucket{
            {{ $job }},route=~"/v1/[^<]+/[^<]+",route!="/v1/report/check"}[10m]))) > 2.5
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: Single calls to rocknorms are slow. Add replicas or CPU.
{{- end }}
