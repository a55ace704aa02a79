apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: hello
spec:
  source:
    runtime: python
    handler: main.hello
    files:
      main.py: |
        def hello(event, context):
            return f"Hello, {event['data'] or 'world'}!"
