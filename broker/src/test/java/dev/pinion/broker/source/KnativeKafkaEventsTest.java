package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.event.Event;
import dev.pinion.crds.events.Kafka;
import java.util.HexFormat;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnativeKafkaEventsTest {
    @ParameterizedTest
    @CsvSource({
        "string, 6162, ab",
        "string, ff, /w==",
        "int, fffe, -2",
        "int, 00000100, 256",
        "int, 0000000100000000, 4294967296",
        "int, 616263, YWJj",
        "float, 3fc00000, 1.5",
        "float, 3ff8000000000000, 1.5",
        "float, '', ''",
        "byte-array, 6162, YWI="
    })
    void readsAKeyByItsType(String type, String hex, String key) {
        assertThat(event(HexFormat.of().parseHex(hex), type).attributes())
                .containsEntry("key", key)
                .containsEntry("partitionkey", key);
    }

    @Test
    void inventsNoKeyAndNoMediaType() {
        assertThat(event(null, null).attributes()).containsOnlyKeys("specversion", "id", "source", "type", "subject");
    }

    @Test
    void aCloudEventGainsNothing() {
        assertThat(event(
                                new byte[] {1},
                                null,
                                "ce_specversion",
                                "1.0",
                                "ce_id",
                                "1",
                                "ce_source",
                                "/s",
                                "ce_type",
                                "t",
                                "other",
                                "x")
                        .attributes())
                .isEqualTo(Map.of("specversion", "1.0", "id", "1", "source", "/s", "type", "t"));
    }

    @Test
    void oneThatOnlyClaimsToBeACloudEventIsWrapped() {
        assertThat(event(null, null, "content-type", "application/cloudevents+json")
                        .attributes())
                .containsEntry("kafkaheadercontenttype", "application/cloudevents+json")
                .doesNotContainKey(Event.CONTENT_TYPE);
    }

    private static Event event(byte[] key, String keyType, String... headers) {
        var record = new ConsumerRecord<>("orders", 2, 7, key, "{}".getBytes(UTF_8));
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], headers[i + 1].getBytes(UTF_8));
        }
        return KnativeKafkaEvents.of(record, new Kafka.KnativeEvents("/k", keyType));
    }
}
