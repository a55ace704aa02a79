# Answers at http://shop.example.com/orders and below.
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: orders
spec:
  image: pinion/echo
  serving:
    triggers:
      http:
        route:
          hostnames: [shop.example.com]
          rules:
            - matches:
                - path: {type: PathPrefix, value: /orders}
