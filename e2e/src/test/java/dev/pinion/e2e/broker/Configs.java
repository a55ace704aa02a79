package dev.pinion.e2e.broker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Parts of a broker's configuration, as the operator would fill them in. What differs is given as YAML in flow style. */
public final class Configs {
    private Configs() {}

    public static JsonNode subscriber(String name, String sink, String changes) {
        var delivery = Json.tree(DeliveryPolicy.DEFAULT);
        return merged(
                "id: %s, name: %s, sink: '%s', wantsReplies: true, selection: {windowMillis: 60000}, delivery: %s"
                        .formatted(name, name, sink, delivery),
                changes);
    }

    /** The bus {@code default} of the namespace {@code ns}. */
    public static JsonNode bus(Daemon nats, String changes, JsonNode... subscribers) {
        return merged(
                "id: bus, namespace: ns, name: default, paths: [/buses/default], server: {url: 'nats://%s', replicas: 1}, limits: %s, maxHops: 16, subscribers: %s"
                        .formatted(nats.address(), Json.tree(Limits.DEFAULT), List.of(subscribers)),
                changes);
    }

    static JsonNode source(String event, String settings) {
        return merged("id: %s, eventSource: es, event: %s".formatted(event, event), settings);
    }

    /** The member of a source that has it deliver with no bus. */
    static String direct(String url) {
        return "sink: {url: '%s', delivery: %s}".formatted(url, Json.tree(DeliveryPolicy.DEFAULT));
    }

    public static BrokerConfig broker(String members) {
        return Json.MAPPER.convertValue(merged("namespace: ns, token: token-of-ns", members), BrokerConfig.class);
    }

    private static JsonNode merged(String base, String changes) {
        try {
            var yaml = new YAMLMapper();
            return yaml.readerForUpdating(yaml.readTree("{" + base + "}")).readValue("{" + changes + "}");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
