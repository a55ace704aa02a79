package dev.pinion.broker.source;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.crds.events.Kafka;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Records as the events that Knative's KafkaSource makes of them. */
final class KnativeKafkaEvents {
    private static final String CONTENT_TYPE = "content-type";

    private KnativeKafkaEvents() {}

    static Event of(ConsumerRecord<byte[], byte[]> record, Kafka.KnativeEvents settings) {
        var headers = KafkaEvents.headersOf(record);
        return KafkaEvents.cloudEvent(headers, KafkaEvents.dataOf(record), null)
                .orElseGet(() -> wrapped(record, headers, settings));
    }

    private static Event wrapped(
            ConsumerRecord<byte[], byte[]> record, Map<String, String> headers, Kafka.KnativeEvents settings) {
        var fromHeaders = new LinkedHashMap<String, String>();
        headers.forEach((name, value) -> fromHeaders.put(
                name.equals(CONTENT_TYPE) && Payloads.isDataType(value)
                        ? Event.CONTENT_TYPE
                        : "kafkaheader" + name.replaceAll("[^a-z0-9]", ""),
                value));
        var partition = "partition:" + record.partition();
        var key = record.key() == null ? null : key(record.key(), requireNonNullElse(settings.keyType(), "string"));
        return Event.of(
                        partition + "/offset:" + record.offset(),
                        settings.source() + "#" + record.topic(),
                        "dev.knative.kafka.event",
                        KafkaEvents.dataOf(record))
                .with(fromHeaders)
                .with("subject", partition + "#" + record.offset())
                .with("time", KafkaEvents.timeOf(record))
                .with("key", key)
                .with(Event.PARTITION_KEY, key);
    }

    /** Numbers are as Kafka's serializers write them. A key that is not of its type is given in base64, and holds up nothing. */
    private static String key(byte[] key, String type) {
        var base64 = Base64.getEncoder().encodeToString(key);
        return switch (type) {
            case "string" -> JsonFormat.text(key).orElse(base64);
            case "int" ->
                key.length == 2 || key.length == 4 || key.length == 8 ? new BigInteger(key).toString() : base64;
            case "float" ->
                switch (key.length) {
                    case 4 -> Float.toString(ByteBuffer.wrap(key).getFloat());
                    case 8 -> Double.toString(ByteBuffer.wrap(key).getDouble());
                    default -> base64;
                };
            default -> base64;
        };
    }
}
