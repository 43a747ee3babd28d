{{- define "rocknorms.fullname" -}}
{{- $name := ternary .Release.Name (printf "%s-%s" .Release.Name .Chart.Name) (contains .Chart.Name .Release.Name) -}}
{{- $name | trunc 58 | trimSuffix "-" -}}
{{- end -}}

{{- define "rocknorms.releaseLabels" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{/* The component keeps the test's pod out of the Service and the NetworkPolicy. */}}
{{- define "rocknorms.selector" -}}
{{ include "rocknorms.releaseLabels" . }}
app.kubernetes.io/component: server
{{- end -}}

{{- define "rocknorms.labels" -}}
{{ include "rocknorms.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ .Chart.Name }}-{{ .Chart.Version | replace "+" "_" }}
{{- end -}}

{{/* Ends in the labels, so that a template can add its own. */}}
{{- define "rocknorms.metadata" -}}
name: {{ include "rocknorms.fullname" . }}
namespace: {{ .Release.Namespace | quote }}
labels:
  {{- include "rocknorms.labels" . | nindent 2 }}
{{- end -}}

{{- define "rocknorms.pod" -}}
automountServiceAccountToken: false
# Service links would add ROCKNORMS_PORT=tcp://… and the like, which stop the start.
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- range $key, $value := pick .Values "nodeSelector" "tolerations" "affinity" }}
{{- with $value }}
{{ $key }}: {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}
{{- end -}}

{{- define "rocknorms.container" -}}
{{- with .Values.image -}}
image: "{{ .repository }}{{ if .digest }}@{{ .digest }}{{ else }}:{{ .tag | default $.Chart.AppVersion }}{{ end }}"
imagePullPolicy: {{ .pullPolicy }}
{{- end }}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
{{- end -}}

{{- define "rocknorms.keys" -}}
{{- if .Values.apiKeys.existingSecret -}}
- name: ROCKNORMS_API_KEYS
  valueFrom:
    secretKeyRef:
      name: {{ .Values.apiKeys.existingSecret | quote }}
      key: {{ .Values.apiKeys.key | quote }}
{{- end -}}
{{- end -}}
