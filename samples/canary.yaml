# Each change of what runs gets 10% of the requests, then half, then all. The newest version
# also answers by itself, at http://next-checkout.default.ofn.io/.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: checkout
spec:
  version: v1.0.0
  image: pinion/echo
  rolloutStrategy:
    canary:
      steps:
        - weight: 10
          pause: {duration: 5m}
        - weight: 50
          pause: {duration: 5m}
  serving:
    traffic:
      - {version: latest, percent: 100, tag: next}
