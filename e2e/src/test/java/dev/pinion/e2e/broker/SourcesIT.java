package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pinion.e2e.support.Shell;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.buffer.Buffer;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.MqttClientOptions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourcesIT extends BrokerRig {
    private final int tlsPort = Daemon.freePort();
    private final String sink = Configs.direct(receiver.url("sink"));

    @Test
    void mqttMessagesAreAcknowledgedOnlyOnceDelivered() {
        var server = closing(Servers.mosquitto(tlsPort));
        var settings = sink + ", secrets: {s/k: %s}, mqtt: {url: 'tcp://" + server.address()
                + "', topic: 'home/#', consumerID: reader, username: alice, passwordRef: {name: s, key: k}}";
        broker.configure("sources: [%s]", Configs.source("m", settings.formatted("wrong")));
        broker.awaitReason("m", "SourceUnauthorized");
        var source = Configs.source("m", settings.formatted("secret"));
        broker.configure("sources: [%s]", source);
        broker.awaitReason("m", "Ready");

        var publisher = MqttClient.create(
                Receiver.VERTX,
                new MqttClientOptions()
                        .setUsername("alice")
                        .setPassword("secret")
                        .setMaxInflightQueue(1000));
        publisher.connect(server.port, Daemon.LOOPBACK).await();
        receiver.answer("sink", 503);
        var binary = Buffer.buffer(new byte[] {0, -1, -128});
        publisher
                .publish("home/door", binary, MqttQoS.AT_LEAST_ONCE, false, false)
                .await();
        receiver.await("sink", 1);
        replaceBroker();
        int failed = receiver.calls("sink").size();
        numbers(200)
                .forEach(text -> publisher
                        .publish("home/hall", Buffer.buffer(text), MqttQoS.AT_LEAST_ONCE, false, false)
                        .await());

        receiver.answer("sink", 200);
        broker.configure("sources: [%s]", source);
        var calls = receiver.await("sink", failed + 201);
        assertThat(calls.get(failed).body()).isEqualTo(binary);
        assertThat(calls.get(failed).headers().get("ce-subject")).isEqualTo("home/door");
        assertThat(receiver.bodies("sink").stream().skip(failed + 1L)).containsExactlyElementsOf(numbers(200));

        server.kill();
        broker.awaitReason("m", "SourceUnreachable");
        server.restart();
        broker.awaitReason("m", "Ready");

        var secured = sink + ", %s, mqtt: {url: 'ssl://alice:secret@%s:%d', topic: t, consumerID: tls, %s}";
        broker.configure(
                "sources: [%s]",
                Configs.source(
                        "wrong-name", secured.formatted(Servers.secretsOf(server), "127.0.0.1", tlsPort, Servers.TLS)));
        assertThat(broker.awaitReason("wrong-name", "SourceUnreachable")).contains("subject alternative names");
        broker.configure(
                "sources: [%s]",
                Configs.source("tls", secured.formatted(Servers.secretsOf(server), "localhost", tlsPort, Servers.TLS)));
        broker.awaitReason("tls", "Ready");
    }

    @Test
    void anMqttMessageOver4MibHoldsUpItsSourceAfterThoseBeforeIt() {
        var server = closing(Servers.mosquitto(tlsPort));
        var settings = sink + ", mqtt: {url: 'tcp://alice:secret@" + server.address() + "', topic: t, consumerID: %s}";
        var source = Configs.source("m", settings.formatted("first"));
        broker.configure("sources: [%s]", source);
        broker.awaitReason("m", "Ready");
        var publisher = MqttClient.create(
                Receiver.VERTX, new MqttClientOptions().setUsername("alice").setPassword("secret"));
        publisher.connect(server.port, Daemon.LOOPBACK).await();
        Consumer<String> publish = text -> publisher
                .publish("t", Buffer.buffer(text), MqttQoS.AT_LEAST_ONCE, false, false)
                .await();

        // They wait on the server, so that they come together.
        replaceBroker();
        List.of("a", "b", "c", "x".repeat(4 << 20), "later").forEach(publish);
        broker.configure("sources: [%s]", source);

        eventually(
                () -> assertThat(broker.awaitReason("m", "EventTooLarge")).contains("over 4 MiB", "every 5 minutes"));
        assertThat(receiver.bodies("sink")).containsOnly("a", "b", "c").hasSizeLessThanOrEqualTo(6);

        int before = receiver.calls("sink").size();
        broker.configure("sources: [%s]", Configs.source("m", settings.formatted("second")));
        broker.awaitReason("m", "Ready");
        int largest = (4 << 20) - 16; // The packet's head counts too.
        publish.accept("x".repeat(largest));
        assertThat(receiver.await("sink", before + 1).get(before).body().length())
                .isEqualTo(largest);
    }

    @Test
    void redisEntriesStayPendingUntilDelivered() {
        var server = closing(Servers.redis("secret", tlsPort));
        var redis = "redis-cli --no-auth-warning -a secret -p " + server.port + " ";
        var settings =
                sink + ", redis: {redisHost: '" + server.address() + "', consumerGroup: group, redisPassword: %s}";
        broker.configure("sources: [%s]", Configs.source("orders", settings.formatted("wrong")));
        broker.awaitReason("orders", "SourceUnauthorized");
        var source = Configs.source("orders", settings.formatted("secret"));
        broker.configure("sources: [%s]", source);
        broker.awaitReason("orders", "Ready");

        receiver.answer("sink", 503);
        Shell.run(
                "sh",
                "-c",
                "printf '\\000\\377' | " + redis + "-x XADD orders 1-1 data; " + redis
                        + "XADD orders 1-2 item pear count 2");
        receiver.await("sink", 1);
        replaceBroker();
        server.kill();
        receiver.answer("sink", 200);
        broker.configure("sources: [%s]", source);
        broker.awaitReason("orders", "SourceUnreachable");
        server.restart();

        eventually(() -> assertThat(receiver.bodies("sink")).endsWith("{\"item\":\"pear\",\"count\":\"2\"}"));
        var calls = receiver.calls("sink");
        assertThat(calls.get(calls.size() - 2).body().getBytes()).containsExactly(0, 255);
        assertThat(receiver.ids("sink")).endsWith("1-1", "1-1", "1-2");
        eventually(() -> assertThat(Shell.run("sh", "-c", redis + "XPENDING orders group"))
                .startsWith("0\n"));

        broker.configure(
                "sources: [%s]",
                Configs.source(
                        "tls",
                        sink
                                + ", %s, redis: {redisHost: 'localhost:%d', consumerGroup: g, redisPasswordRef: {name: s, key: k}, %s}"
                                        .formatted(Servers.secretsOf(server), tlsPort, Servers.TLS)));
        broker.awaitReason("tls", "Ready");
    }

    @Test
    void cronFiresOncePerTickAndMakesUpWhatARestartMissed() {
        var source = Configs.source("tick", sink + ", cron: {schedule: '* * * * * *', data: '{\"a\": 1}'}");
        broker.configure("sources: [%s]", source);
        receiver.await("sink", 2);
        replaceBroker();
        var back = Instant.now().plusSeconds(3);
        await().until(() -> Instant.now().isAfter(back));
        broker.configure("sources: [%s]", source);

        var ticks = receiver.await("sink", 8).stream()
                .map(call -> Instant.parse(call.id()))
                .toList();
        assertThat(ticks)
                .isEqualTo(IntStream.range(0, ticks.size())
                        .mapToObj(ticks.get(0)::plusSeconds)
                        .toList());
        assertThat(receiver.calls("sink"))
                .allMatch(call -> call.headers().get("content-type").equals("application/json"));

        broker.configure("sources: [%s]", Configs.source("tick", sink + ", cron: {schedule: often}"));
        assertThat(broker.awaitReason("tick", "SourceInvalid")).contains("five or six fields");
    }

    @Test
    void aWebhookChecksItsTokenOrSignatureAndAnswersOnceTheEventIsOut() {
        // The signature is the example of GitHub's documentation.
        broker.configure(
                "buses: [%s], sources: [%s, %s]",
                Configs.bus(nats, "", subscriber("all", "")),
                Configs.source(
                        "signed",
                        "bus: default, secrets: {s/k: \"It's a Secret to Everybody\"}, webhook: {idHeader: X-GitHub-Delivery, hmac: {secretRef: {name: s, key: k}}}"),
                Configs.source(
                        "token", sink + ", secrets: {s/k: \"open\\n\"}, webhook: {tokenRef: {name: s, key: k}}"));
        var signature = "sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17";
        assertThat(call("signed", "Hello, World?", "X-Hub-Signature-256", signature))
                .startsWith("401");
        assertThat(call("signed", "Hello, World!")).startsWith("401");
        for (var id : List.of("1", "1", "2")) {
            assertThat(call("signed", "Hello, World!", "X-Hub-Signature-256", signature, "X-GitHub-Delivery", id))
                    .isEqualTo("202");
        }
        eventually(() -> assertThat(receiver.ids("all")).containsExactlyInAnyOrder("1", "2"));

        assertThat(call("token", "a=1", "Authorization", "Bearer shut")).startsWith("401");
        assertThat(call(
                        "token",
                        "a=1",
                        "Authorization",
                        "Bearer open",
                        "Content-Type",
                        "application/x-www-form-urlencoded"))
                .isEqualTo("202");
        assertThat(receiver.calls("sink"))
                .singleElement()
                .matches(call -> call.headers().get("content-type").endsWith("urlencoded"));
        receiver.answer("sink", 500);
        assertThat(call("token", "a=2", "Authorization", "Bearer open")).startsWith("503");
    }

    @Test
    void aTickHasTheSourcesAttributesAndAnyBytes() {
        var settings = sink
                + ", attributes: {type: ping, source: /ping, team: a}, cron: {schedule: '* * * * * *', dataBase64: %s}";
        broker.configure("sources: [%s]", Configs.source("tick", settings.formatted("AP8=")));

        var tick = receiver.await("sink", 1).get(0);
        assertThat(tick.body().getBytes()).containsExactly(0, 255);
        assertThat(tick.attributes()).containsAllEntriesOf(Map.of("type", "ping", "source", "/ping", "team", "a"));

        broker.configure("sources: [%s]", Configs.source("tick", settings.formatted("A")));
        assertThat(broker.awaitReason("tick", "SourceInvalid")).contains("dataBase64");
    }

    @Test
    void aTickIsDroppedAfterItsAttemptsWhateverTheAnswer() {
        receiver.answer("sink", 400);
        broker.configure(
                "sources: [%s]", Configs.source("tick", sink + ", cron: {schedule: '* * * * * *', attempts: 2}"));

        var ids = receiver.await("sink", 3).stream().map(Receiver.Call::id).toList();
        assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
    }

    @Test
    void attributesReplaceThoseOfACloudEventBeforeFiltersSeeIt() {
        broker.configure(
                "buses: [%s], sources: [%s]",
                Configs.bus(nats, "", subscriber("a", "selection: {attributes: {team: a}}")),
                Configs.source("hook", "bus: default, attributes: {team: a}, webhook: {}"));

        Http.send(Http.event(broker.url("/sources/es/hook"), "e", "{}", "ce-team", "b"));

        assertThat(receiver.await("a", 1).get(0).attributes()).containsEntry("type", "t");
    }

    private String call(String event, String body, String... headers) {
        return Http.answerTo(Http.post(broker.url("/sources/es/" + event), body.getBytes(UTF_8), headers));
    }
}
