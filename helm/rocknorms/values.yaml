image:
  # Build the image from the project's Dockerfile, and push it to your own registry.
  repository: rocknorms
  # The chart's appVersion when empty.
  tag: ""
  # Wins over the tag: sha256:…
  digest: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# Ignored under autoscaling.
replicaCount: 2

# Each becomes a ROCKNORMS_* variable; see docs/operations.md.
settings:
  workers: 2
  maxJobs: 1
  maxWaitingJobs: 32
  maxBodyMb: 64
  timeoutS: 120
  logLevel: info
  corsOrigins: []
  # Such as /rocknorms. The Ingress routes this path, and needs no rewrite.
  pathPrefix: ""

apiKeys:
  # A Secret whose entry holds the keys, separated by commas. With none, /v1 is open.
  existingSecret: ""
  key: api-keys

# For two workers of one job each. Allow 1Gi more for each further worker or job.
resources:
  requests:
    cpu: 500m
    memory: 512Mi
  limits:
    memory: 2Gi

# /tmp holds the bodies and answers of waiting jobs.
tmpSizeLimit: 5Gi

service:
  type: ClusterIP
  port: 80

ingress:
  enabled: false
  className: ""
  # Raise the controller's limits on body size and time here, to match the settings above.
  annotations: {}
  host: ""
  tlsSecret: ""

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 6
  targetCPUUtilizationPercentage: 75

podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

# The service calls nobody, so all egress is denied.
networkPolicy:
  enabled: true
  # Peers that may call, the ingress controller and Prometheus among them. Empty allows all.
  from: []

# These two need the Prometheus Operator. The alerts read what the ServiceMonitor scrapes.
serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}
alerts:
  enabled: false
  labels: {}

podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
