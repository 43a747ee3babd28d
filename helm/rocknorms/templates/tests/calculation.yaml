apiVersion: v1
kind: Pod
metadata:
  name: {{ include "rocknorms.fullname" . }}-test
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "rocknorms.releaseLabels" . | nindent 4 }}
    app.kubernetes.io/component: test
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "rocknorms.pod" . | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: calculation
      {{- include "rocknorms.container" . | nindent 6 }}
      env:
        - name: URL
          value: http://{{ include "rocknorms.fullname" . }}:{{ .Values.service.port }}
        {{- include "rocknorms.keys" . | nindent 8 }}
      resources:
        requests: {cpu: 10m, memory: 32Mi}
        limits: {memory: 64Mi}
      command:
        - python
        - -c
        - |
          import json, os, urllib.request
          # Example 2 of the shaft instruction: the critical depth is 160 m.
          case = {"ucs_mpa": 40, "unit_weight_kn_m3": 25, "weakening": "significant"}
          key = os.environ.get("ROCKNORMS_API_KEYS", "none").replace(",", " ").split()[0]
          headers = {"Content-Type": "application/json", "Authorization": f"Bearer {key}"}
          url = os.environ["URL"] + "/v1/shaft-instruction/stability"
          call = urllib.request.Request(url, json.dumps(case).encode(), headers)
          result = json.load(urllib.request.urlopen(call, timeout=30))["result"]
          print(result)
          assert abs(result["critical_depth_m"] - 160) < 1e-6
