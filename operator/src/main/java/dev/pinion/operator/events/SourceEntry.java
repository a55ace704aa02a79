package dev.pinion.operator.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Cron;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Kafka;
import dev.pinion.crds.events.Mqtt;
import dev.pinion.crds.events.Redis;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Webhook;
import dev.pinion.operator.status.Hindrance;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One event of an EventSource, as JSON, which lets all kinds be treated alike. */
record SourceEntry(EventSource source, String kind, String event, JsonNode settings) {
    private static final List<String> KINDS = List.of("kafka", "cron", "mqtt", "redis", "webhook", "kubernetes");
    private static final SecretKey WATCH_TOKEN = new SecretKey("", "token");

    static List<SourceEntry> allOf(EventSource source) {
        var spec = Json.tree(source.getSpec());
        return KINDS.stream()
                .flatMap(kind -> spec.path(kind)
                        .propertyStream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> new SourceEntry(source, kind, entry.getKey(), entry.getValue())))
                .toList();
    }

    /** Known only to those who can read the EventSource. */
    static String watchToken(EventSource source) {
        return requireNonNullElse(source.getMetadata().getUid(), "uid-of-the-event-source");
    }

    static String idPrefix(EventSource source) {
        return "EventSource/" + source.key() + "/";
    }

    String id() {
        return idPrefix(source) + kind + "/" + event;
    }

    String field() {
        return "spec." + kind + "." + event;
    }

    /** The name by which the upstream server knows what was read. Kafka's and MQTT's are OpenFunction's, so that a take-over reads nothing twice. */
    String reader() {
        var given = settings.path(readerField()).asText();
        return given.isEmpty()
                ? source.namespace() + "-esc-" + kind + "-" + (kind.equals("redis") ? source.name() + "-" : "") + event
                : given;
    }

    /** Throws {@link Hindrance} if it cannot run. */
    SourceConfig config(World world, @Nullable String bus, SourceConfig.@Nullable Direct sink) {
        check(world);
        var secrets = new TreeMap<String, String>();
        references(settings)
                .forEach(reference ->
                        secrets.put(SourceConfig.keyOf(reference), world.requireSecret(source.namespace(), reference)));
        var webhook = as("webhook", Webhook.class);
        if (kind.equals("kubernetes")) {
            webhook = new Webhook(WATCH_TOKEN, null, null, null);
            secrets.put(SourceConfig.keyOf(WATCH_TOKEN), watchToken(source));
        }
        return new SourceConfig(
                id(),
                source.name(),
                event,
                bus,
                bus != null && source.getSpec().sink() != null,
                sink,
                secrets,
                source.getSpec().attributes(),
                as("kafka", Kafka.class),
                as("cron", Cron.class),
                as("mqtt", Mqtt.class),
                as("redis", Redis.class),
                webhook);
    }

    private void check(World world) {
        boolean hasUrl = kind.equals("webhook") || kind.equals("kubernetes");
        if (event.length() > 200 || (hasUrl && !event.matches("[A-Za-z0-9][-._A-Za-z0-9]*"))) {
            throw Hindrance.stalled(
                    "NameInvalid", "write the event's name with at most 200 letters, digits, '-', '_' and '.'.");
        }
        if (kind.equals("kubernetes") && source.getSpec().webhook().containsKey(event)) {
            throw Hindrance.stalled("NameTaken", "a webhook has this name too; choose another.");
        }
        if (!kind.equals("kafka") && !kind.equals("mqtt")) {
            return;
        }
        var first = world.readable(EventSource.class, source.namespace()).stream()
                .filter(other -> !other.getSpec().kafka().isEmpty()
                        || !other.getSpec().mqtt().isEmpty())
                .flatMap(other -> allOf(other).stream())
                .filter(this::wouldShareWith)
                .findFirst();
        if (first.filter(other -> !other.source.name().equals(source.name()) || !other.event.equals(event))
                .isPresent()) {
            throw Hindrance.stalled(
                    "ReaderTaken",
                    "EventSource " + first.get().source.name() + " reads as " + reader()
                            + " too, so each would miss events. Write a " + readerField() + ".");
        }
    }

    /** The default name has nothing of the EventSource in it. A Kafka group that is named on purpose may be shared. */
    private boolean wouldShareWith(SourceEntry other) {
        var same = kind.equals("kafka") ? List.of("brokers", "topic") : List.of("url");
        return kind.equals(other.kind)
                && reader().equals(other.reader())
                && !settings.has("consumerGroup")
                && same.stream().allMatch(field -> settings.path(field).equals(other.settings.path(field)));
    }

    private String readerField() {
        return kind.equals("mqtt") ? "consumerID" : "consumerGroup";
    }

    private <T> @Nullable T as(String wantedKind, Class<T> type) {
        // A change of scaling must not restart the source.
        return kind.equals(wantedKind)
                ? Json.MAPPER.convertValue(
                        ((ObjectNode) settings)
                                .deepCopy()
                                .put(readerField(), reader())
                                .without("scaleOption"),
                        type)
                : null;
    }

    private static Stream<SecretKey> references(JsonNode node) {
        return node.propertyStream()
                .filter(member -> !member.getKey().equals("scaleOption"))
                .flatMap(member -> member.getKey().endsWith("Ref")
                        ? Stream.of(Json.MAPPER.convertValue(member.getValue(), SecretKey.class))
                        : references(member.getValue()));
    }
}
