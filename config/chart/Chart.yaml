apiVersion: v2
name: pinion
description: A Kubernetes operator that runs functions
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.30.0-0"
