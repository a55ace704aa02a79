# The servers and clients that events are tested with. Each function prints the folder that has one.

nats_folder() { program nats; }

kafka_folder() { cached "kafka-$(digest <"$DEV/images/kafka/pom.xml")" fetch_kafka; }

fetch_kafka() {
  note "downloading Kafka (once)"
  quietly mvn -B -f "$DEV/images/kafka/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
    -DincludeScope=runtime -DoutputDirectory="$1" -DmarkersDirectory="$1"
}

mosquitto_folder() { cached mosquitto unpack_package mosquitto; }

redis_folder() { cached redis-link link_redis; }

# One executable is the server and the checkers, by the name it is called with.
link_redis() { ln -s "$(command -v redis-check-rdb)" "$1/redis-server"; }

sdks_folder() { script_packages sdks; }

# Neither package sets up a service.
install_event_packages() {
  has redis-check-rdb || apt_install redis-tools
  "$CACHE/mosquitto/mosquitto" -h 2>/dev/null | grep -q version || install_libraries_of mosquitto
}

nats_context() {
  local built
  built=$(nats_folder)
  cp "$DEV/images/nats/Dockerfile" "$1"
  cp "$built"/* "$1/nats-server"
}

kafka_context() {
  local libs
  libs=$(kafka_folder)
  cp "$DEV"/images/kafka/{Dockerfile,start,server.properties} "$1"
  cp -R "$libs" "$1/libs"
}
