{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "rocknorms.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "rocknorms.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: http
          protocol: TCP
      {{- with .Values.networkPolicy.from }}
      from:
        {{- toYaml . | nindent 8 }}
        # The chart's test.
        - podSelector:
            matchLabels:
              {{- include "rocknorms.releaseLabels" $ | nindent 14 }}
      {{- end }}
{{- end }}
