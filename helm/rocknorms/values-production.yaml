# A starting point: set the image, the host, the Secrets and the namespaces to your own.
apiKeys:
  existingSecret: rocknorms-keys

settings:
  corsOrigins: [https://gis.example.org]
  pathPrefix: /rocknorms

resources:
  requests:
    cpu: "1"
    memory: 2Gi

ingress:
  enabled: true
  className: nginx
  host: norms.example.org
  tlsSecret: rocknorms-tls
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 64m
    nginx.ingress.kubernetes.io/proxy-read-timeout: "125"

autoscaling:
  enabled: true

networkPolicy:
  from:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}

serviceMonitor:
  enabled: true
alerts:
  enabled: true
