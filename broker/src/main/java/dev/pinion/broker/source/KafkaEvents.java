package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.broker.event.Refusal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** A record that is a CloudEvent passes as it is; any other becomes the data of one. */
final class KafkaEvents {
    private static final String PREFIX = "ce_";

    private KafkaEvents() {}

    static Event of(ConsumerRecord<byte[], byte[]> record, Outlet outlet) {
        var data = dataOf(record);
        var headers = headersOf(record);
        var partition = record.topic() + "/" + record.partition();
        var key = record.key() == null ? partition : Payloads.label(record.key());
        return cloudEvent(headers, data, key)
                .orElseGet(() -> Payloads.typed(
                                outlet.event("kafka", partition + "/" + record.offset(), data),
                                headers.get("content-type"))
                        .with("subject", record.topic())
                        .with("time", timeOf(record))
                        .with(
                                "traceparent",
                                Payloads.given(headers.get("traceparent"))
                                        .filter(trace -> trace.length() < 100)
                                        .orElse(null))
                        .with(Event.PARTITION_KEY, key));
    }

    static byte[] dataOf(ConsumerRecord<byte[], byte[]> record) {
        return requireNonNullElse(record.value(), new byte[0]);
    }

    /** By their names in lower case. */
    static Map<String, String> headersOf(ConsumerRecord<byte[], byte[]> record) {
        var headers = new LinkedHashMap<String, String>();
        record.headers()
                .forEach(header -> headers.put(
                        header.key().toLowerCase(Locale.ROOT),
                        new String(requireNonNullElse(header.value(), new byte[0]), UTF_8)));
        return headers;
    }

    static @Nullable String timeOf(ConsumerRecord<byte[], byte[]> record) {
        return record.timestamp() < 0
                ? null
                : Instant.ofEpochMilli(record.timestamp()).toString();
    }

    private static Optional<Event> keyed(Event event, @Nullable String key) {
        return Optional.of((event.attribute(Event.PARTITION_KEY) == null ? event.with(Event.PARTITION_KEY, key) : event)
                .storable());
    }

    /** One that only claims to be an event is wrapped, so that it holds up nothing and is not lost. */
    static Optional<Event> cloudEvent(Map<String, String> headers, byte[] data, @Nullable String key) {
        try {
            if (headers.getOrDefault("content-type", "").startsWith("application/cloudevents")) {
                return keyed(JsonFormat.read(data), key);
            }
            if (!headers.containsKey(PREFIX + "specversion")) {
                return Optional.empty();
            }
            var attributes = new LinkedHashMap<String, Object>();
            headers.forEach((name, value) -> {
                if (name.startsWith(PREFIX)) {
                    attributes.put(name.substring(PREFIX.length()), value);
                }
            });
            return keyed(
                    new Event(attributes, data)
                            .with(Event.CONTENT_TYPE, headers.get("content-type"))
                            .valid(),
                    key);
        } catch (Refusal e) {
            return Optional.empty();
        }
    }
}
