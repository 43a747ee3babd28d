apiVersion: v2
name: rocknorms
description: Norms for supporting shafts, tunnels and mine workings, as a REST service
type: application
version: 0.1.0
appVersion: "0.1.0"
kubeVersion: ">=1.27.0-0"
