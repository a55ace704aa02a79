package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;

/** A Redis server in a tenant's namespace, as a function's queue, state store and output. */
public final class Redis {
    private final Kubectl tenant;

    public Redis(Kubectl tenant) {
        this.tenant = tenant;
        tenant.apply("""
                ---
                {apiVersion: v1, kind: Pod, metadata: {name: redis, labels: {app: redis}},
                 spec: {terminationGracePeriodSeconds: 0, containers: [{name: redis, image: redis, readinessProbe: {tcpSocket: {port: 6379}, periodSeconds: 1}}]}}
                ---
                {apiVersion: v1, kind: Service, metadata: {name: redis}, spec: {selector: {app: redis}, ports: [{port: 6379}]}}
                """);
        tenant.awaitPod("redis");
    }

    public String address() {
        return "redis." + tenant.namespace + ".svc.cluster.local:6379";
    }

    /** The spec of a Dapr Component, with these settings besides. */
    public String component(String kind, String... settings) {
        return "{type: %s.redis, version: v1, metadata: [{name: redisHost, value: '%s'}, %s]}"
                .formatted(kind, address(), String.join(", ", settings));
    }

    /** Members of {@code serving}: the topic orders calls the function, which keeps its records here. */
    public String subscription() {
        var bus = component(
                "pubsub",
                "{name: consumerID, value: group}",
                "{name: processingTimeout, value: 10s}",
                "{name: redeliverInterval, value: 2s}");
        return "triggers: {dapr: [{name: bus, topic: orders}]}, pubsub: {bus: %s}, states: {db: {spec: %s}}"
                .formatted(bus, component("state", "{name: keyPrefix, value: none}"));
    }

    /** KEDA's triggers for that subscription: what has not been read, and what has not been acknowledged. */
    public String scalers() {
        var stream = "address: '" + address() + "', stream: orders, consumerGroup: group";
        return "triggers: [{type: redis-streams, metadata: {%s, lagCount: 50, activationLagCount: 0}}, {type: redis-streams, metadata: {%s, pendingEntriesCount: 50}}]"
                .formatted(stream, stream);
    }

    public void publish(int first, int last) {
        run(IntStream.rangeClosed(first, last)
                .mapToObj(id -> """
                        XADD orders * data '{"specversion": "1.0", "type": "t", "source": "s", "id": "%d", "datacontenttype": "application/json", "data": {"id": %d}}'
                        """.formatted(id, id))
                .collect(joining()));
    }

    /** What the relay functions have stored. */
    public List<JsonNode> records() {
        return run("EVAL \"local all = {} for _, key in ipairs(redis.call('KEYS', 'done-*')) do all[#all + 1] = redis.call('HGET', key, 'data') end return all\" 0")
                .lines()
                .filter(line -> !line.isBlank())
                .map(Shell::json)
                .toList();
    }

    /** Waits until each message from 1 to {@code last} has its record. */
    public List<JsonNode> awaitRecords(int last) {
        var ids = IntStream.rangeClosed(1, last).boxed().toList();
        eventually(() ->
                assertThat(records()).map(record -> record.get("id").asInt()).containsExactlyInAnyOrderElementsOf(ids));
        return records();
    }

    public String run(String commands) {
        return tenant.attempt(commands + "\n", "exec", "-i", "redis", "--", "redis-cli", "--raw")
                .succeeded();
    }
}
