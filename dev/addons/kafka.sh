# The image pinion/kafka, one node for a namespace to run. See docs/local-cluster.md.

publish_kafka() { publish kafka_context pinion/kafka:latest; }

install_kafka() { :; }
