apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "rocknorms.metadata" . | nindent 2 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicaCount }}
  {{- end }}
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      {{- include "rocknorms.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "rocknorms.labels" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      {{- with .Values.podAnnotations }}
      annotations: {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "rocknorms.pod" . | nindent 6 }}
      # The pause before the stop, then the longest request.
      terminationGracePeriodSeconds: {{ add .Values.settings.timeoutS 15 }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "rocknorms.selector" . | nindent 14 }}
      containers:
        - name: rocknorms
          {{- include "rocknorms.container" . | nindent 10 }}
          ports:
            - name: http
              containerPort: 8000
          env:
            {{- range $name, $value := .Values.settings }}
            - name: ROCKNORMS_{{ snakecase $name | upper }}
              value: {{ kindIs "slice" $value | ternary (join "," $value) $value | quote }}
            {{- end }}
            {{- include "rocknorms.keys" . | nindent 12 }}
          startupProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 45
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          lifecycle:
            preStop:
              # Keeps answering until the Service and the ingress have let go of the pod.
              exec:
                command: [sleep, "10"]
          resources: {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: {{ .Values.tmpSizeLimit }}
