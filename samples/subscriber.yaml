# Sleeps until the Redis stream "orders" has messages, and keeps a record of each. It needs Dapr, KEDA and a Service "redis".
apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: subscriber
spec:
  image: pinion/relay-node
  serving:
    annotations:
      dapr.io/app-protocol: http
    triggers:
      dapr:
        - {name: bus, topic: orders}
    pubsub:
      bus:
        type: pubsub.redis
        version: v1
        metadata:
          - {name: redisHost, value: "redis.default:6379"}
          - {name: consumerID, value: subscriber}
    states:
      records:
        spec:
          type: state.redis
          version: v1
          metadata:
            - {name: redisHost, value: "redis.default:6379"}
    scaleOptions:
      maxReplicas: 5
      keda:
        triggers:
          - type: redis-streams
            metadata: {address: "redis.default:6379", stream: orders, consumerGroup: subscriber, lagCount: 20, activationLagCount: 0}
