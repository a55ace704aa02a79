package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class KafkaIT extends BrokerRig {
    private static final int SASL_PORT = Daemon.freePort();
    private static final int TLS_PORT = Daemon.freePort();
    private static Daemon kafka;
    private static Admin admin;
    private static KafkaProducer<byte[], byte[]> producer;

    private final String topic = "t" + UUID.randomUUID();

    @BeforeAll
    static void startKafka() throws IOException {
        kafka = Servers.kafka(SASL_PORT, TLS_PORT);
        var settings = Map.<String, Object>of(
                "bootstrap.servers", kafka.address(), "compression.type", "zstd", "max.request.size", 16 << 20);
        admin = Admin.create(settings);
        producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @AfterAll
    static void stopKafka() {
        producer.close();
        admin.close();
        kafka.close();
    }

    @Test
    void payloadsStayByteForByteAndCloudEventsPassAsTheyAre() throws Exception {
        createTopic(1);
        produce(null, "too early".getBytes(UTF_8));
        broker.configure(
                "buses: [%s], sources: [%s]",
                Configs.bus(
                        nats, "", subscriber("all", "selection: {inputs: {in: ns/es/k}}, delivery: {maxInFlight: 1}")),
                source("bus: default", ""));
        broker.awaitReason("k", "Ready");
        var binary = new byte[] {0, -1, -128, 10};
        produce("key", binary);
        produce(
                "key",
                "{}".getBytes(UTF_8),
                "ce_specversion",
                "1.0",
                "ce_id",
                "own",
                "ce_source",
                "/shop",
                "ce_type",
                "order",
                "content-type",
                "application/json");
        produce("key", null);

        var calls = receiver.await("all", 3);
        assertThat(receiver.ids("all")).containsExactly(topic + "/0/1", "own", topic + "/0/3");
        assertThat(calls.get(0).body().getBytes()).isEqualTo(binary);
        assertThat(Stream.of("content-type", "ce-type", "ce-partitionkey")
                        .map(calls.get(0).headers()::get))
                .containsExactly("application/octet-stream", "dev.pinion.source.kafka", "key");
        assertThat(calls.get(1).headers().get("ce-source")).isEqualTo("/shop");
        eventually(() -> assertThat(committed()).isEqualTo(4));
    }

    @Test
    void commitsOnlyWhatWasDeliveredAndAGroupGoesOnFromItsOffsets() throws Exception {
        createTopic(1);
        for (var text : List.of("read by OpenFunction", "waiting", "also waiting")) {
            produce(null, text.getBytes(UTF_8));
        }
        admin.alterConsumerGroupOffsets(topic, Map.of(new TopicPartition(topic, 0), new OffsetAndMetadata(1)))
                .all()
                .get();
        receiver.answer("sink", 503);
        var source = source(Configs.direct(receiver.url("sink")), "");
        broker.configure("sources: [%s]", source);
        assertThat(broker.awaitReason("k", "SinkFailing")).contains("HTTP 503");
        replaceBroker();
        assertThat(committed()).isEqualTo(1);

        receiver.answer("sink", 200);
        broker.configure("sources: [%s]", source);
        eventually(() -> assertThat(committed()).isEqualTo(3));
        assertThat(receiver.bodies("sink").stream().distinct()).containsExactly("waiting", "also waiting");
        assertThat(Set.copyOf(receiver.ids("sink"))).hasSize(2);
    }

    @Test
    void aRecordLargerThanAFetchHoldsUpABusAndReachesASinkWhole() throws Exception {
        admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1).configs(Map.of("max.message.bytes", "16777216"))))
                .all()
                .get();
        var large = new byte[9 << 20];
        new Random(1).nextBytes(large);
        produce(null, large);

        broker.configure(
                "buses: [%s], sources: [%s]", Configs.bus(nats, ""), source("bus: default", "initialOffset: earliest"));
        assertThat(broker.awaitReason("k", "EventTooLarge")).contains(topic + "/0/0", "1000000 bytes");
        assertThat(committed()).isZero();

        broker.configure("sources: [%s]", source(Configs.direct(receiver.url("sink")), "initialOffset: earliest"));
        assertThat(Arrays.mismatch(receiver.await("sink", 1).get(0).body().getBytes(), large))
                .isEqualTo(-1);
    }

    @Test
    void twoPodsShareThePartitionsAndMissNothing() throws Exception {
        var source = source(Configs.direct(receiver.url("sink")), "");
        broker.configure("sources: [%s]", source);
        broker.awaitReason("k", "TopicNotFound");
        createTopic(4);
        var second = closing(new LocalBroker(new SoleLeader()));
        for (var id : numbers(400)) {
            produce(id, id.getBytes(UTF_8));
            if (id.equals("100")) {
                receiver.await("sink", 101);
                second.configure("sources: [%s]", source);
            } else if (id.equals("300")) {
                second.awaitReason("k", "Ready");
                broker.close();
            }
        }
        eventually(() -> assertThat(Set.copyOf(receiver.bodies("sink"))).hasSize(400));
    }

    @Test
    void logsInWithAPasswordFromASecret() throws Exception {
        createTopic(1);
        produce(null, "guarded".getBytes(UTF_8));
        var login =
                "authRequired: true, disableTls: true, initialOffset: earliest, saslUsername: alice, saslPasswordRef: {name: s, key: k}, brokers: '127.0.0.1:"
                        + SASL_PORT + "'";
        var sink = Configs.direct(receiver.url("sink"));
        broker.configure("sources: [%s]", source(sink + ", secrets: {s/k: wrong}", login));
        broker.awaitReason("k", "SourceUnauthorized");
        broker.configure("sources: [%s]", source(sink + ", secrets: {s/k: '" + Servers.KAFKA_PASSWORD + "'}", login));
        assertThat(receiver.await("sink", 1).get(0).body()).hasToString("guarded");
    }

    @Test
    void logsInWithAUserAndAMechanismFromASecret() throws Exception {
        createTopic(1);
        produce(null, "guarded".getBytes(UTF_8));
        var login =
                "authRequired: true, disableTls: true, initialOffset: earliest, saslUsernameRef: {name: s, key: u}, saslMechanismRef: {name: s, key: m}, saslPasswordRef: {name: s, key: k}, brokers: '127.0.0.1:"
                        + SASL_PORT + "'";
        var members = Configs.direct(receiver.url("sink")) + ", secrets: {s/u: alice, s/k: '" + Servers.KAFKA_PASSWORD
                + "', s/m: %s}";

        broker.configure("sources: [%s]", source(members.formatted("GSSAPI"), login));
        assertThat(broker.awaitReason("k", "SourceInvalid")).contains("saslMechanismRef");
        broker.configure("sources: [%s]", source(members.formatted("SCRAM-SHA-512"), login));
        assertThat(broker.awaitReason("k", "SourceUnauthorized")).contains("SCRAM-SHA-512");
        broker.configure("sources: [%s]", source(members.formatted("\"PLAIN\\n\""), login));

        assertThat(receiver.await("sink", 1).get(0).body()).hasToString("guarded");
    }

    @Test
    void wrapsRecordsAsKnativeDoesAndKeepsThePartitionsOrder() throws Exception {
        createTopic(1);
        produce("key", "0".getBytes(UTF_8), "content-type", "text/plain", "X-Shop_Id", "7");
        for (var id : numbers(40).subList(1, 40)) {
            produce(id, id.getBytes(UTF_8));
        }
        receiver.answer(
                "sink",
                (call, response) -> response.setStatusCode(
                                receiver.calls("sink").size() == 1 ? 500 : 200)
                        .end());

        broker.configure(
                "sources: [%s]",
                source(
                        Configs.direct(receiver.url("sink")) + ", attributes: {team: a}",
                        "initialOffset: earliest, knativeEvents: {source: /kafkasources/k}"));

        var first = receiver.await("sink", 41).get(0);
        assertThat(first.headers().get("content-type")).isEqualTo("text/plain");
        assertThat(first.attributes())
                .containsKey("time")
                .hasSize(10)
                .containsAllEntriesOf(Map.of(
                        "type",
                        "dev.knative.kafka.event",
                        "source",
                        "/kafkasources/k#" + topic,
                        "id",
                        "partition:0/offset:0",
                        "subject",
                        "partition:0#0",
                        "key",
                        "key",
                        "partitionkey",
                        "key",
                        "kafkaheaderxshopid",
                        "7",
                        "team",
                        "a"));
        assertThat(receiver.bodies("sink").subList(1, 41)).isEqualTo(numbers(40));
    }

    @Test
    void readsOverTls() throws Exception {
        createTopic(1);
        produce(null, "private".getBytes(UTF_8));
        broker.configure(
                "sources: [%s]",
                source(
                        Configs.direct(receiver.url("sink")) + ", " + Servers.secretsOf(kafka),
                        Servers.TLS + ", initialOffset: earliest, brokers: 'localhost:" + TLS_PORT + "'"));
        assertThat(receiver.await("sink", 1).get(0).body()).hasToString("private");
    }

    private JsonNode source(String members, String settings) {
        return Configs.source(
                "k",
                "%s, kafka: {brokers: '%s', topic: %s, consumerGroup: %s, %s}"
                        .formatted(members, kafka.address(), topic, topic, settings));
    }

    private void createTopic(int partitions) throws Exception {
        admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1)))
                .all()
                .get();
    }

    private void produce(String key, byte[] value, String... headers) throws Exception {
        var record = new ProducerRecord<>(topic, key == null ? null : key.getBytes(UTF_8), value);
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], headers[i + 1].getBytes(UTF_8));
        }
        producer.send(record).get();
    }

    private long committed() throws Exception {
        return admin.listConsumerGroupOffsets(topic).partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }
}
