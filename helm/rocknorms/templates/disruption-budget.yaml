{{- if .Values.podDisruptionBudget.enabled }}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "rocknorms.metadata" . | nindent 2 }}
spec:
  # Unlike minAvailable, this fits any number of replicas and never blocks a drain.
  maxUnavailable: {{ .Values.podDisruptionBudget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "rocknorms.selector" . | nindent 6 }}
{{- end }}
