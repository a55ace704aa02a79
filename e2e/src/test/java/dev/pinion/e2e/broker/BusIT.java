package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.events.SeenType;
import dev.pinion.e2e.support.Shell;
import io.nats.client.NKey;
import io.nats.client.support.JwtUtils;
import org.junit.jupiter.api.Test;

/** A bus's address, and its connection to the store. */
class BusIT extends BrokerRig {
    private static final String EVENT =
            "{\"specversion\":\"1.0\",\"id\":\"%s\",\"source\":\"/s\",\"type\":\"t\",\"data\":{\"n\": 1.10}}";

    @Test
    void takesAllThreeModesAndDeliversInBinaryMode() {
        serve("", subscriber("all", ""));
        broker.send("binary", "{\"n\": 1.10}", "ce-subject", "a%20b%E2%82%AC");
        assertThat(post("application/cloudevents+json; charset=utf-8", EVENT.formatted("structured")))
                .isEqualTo("202");
        assertThat(post(
                        "application/cloudevents-batch+json",
                        "[" + EVENT.formatted("first") + "," + EVENT.formatted("second") + "]"))
                .isEqualTo("202");
        assertThat(post("application/cloudevents-batch+json", "[]")).isEqualTo("202");

        var calls = receiver.await("all", 4);
        assertThat(receiver.ids("all")).containsExactlyInAnyOrder("binary", "structured", "first", "second");
        assertThat(receiver.bodies("all")).containsOnly("{\"n\": 1.10}");
        assertThat(calls)
                .allMatch(call -> call.headers().get("content-type").equals("application/json")
                        && call.headers().get("prefer").equals("reply"));
        assertThat(calls).map(call -> call.headers().get("ce-subject")).contains("a%20b%E2%82%AC");
        eventually(() -> assertThat(broker.count("deliveries", "all")).isEqualTo(4));
    }

    @Test
    void refusesWhatItCannotTakeAndSaysWhy() {
        serve("", subscriber("all", ""));
        assertThat(post("text/plain", "hello")).startsWith("400 this is no CloudEvent");
        assertThat(post("application/cloudevents-batch+json", "[" + EVENT.formatted("good") + ",{}]"))
                .startsWith("400 event 2 of the batch");
        assertThat(Http.answerTo(Http.event(broker.bus(), "big", "x".repeat(1_000_001))))
                .isEqualTo("413 an event's data may have 1000000 bytes");
        assertThat(Http.answerTo(Http.event(broker.bus(), "huge", "x".repeat(9_000_000))))
                .startsWith("413 a request may have");
        assertThat(Http.get(broker.bus()).statusCode()).isEqualTo(405);
        assertThat(Http.answerTo(Http.event(broker.url("/buses/other"), 1, "")))
                .isEqualTo("404 there is no bus at /buses/other");
        assertThat(Http.get(broker.bus() + "/history").statusCode())
                .as("events on the open port")
                .isEqualTo(404);

        broker.send(
                "largest",
                "x".repeat(1_000_000),
                "ce-subject",
                "%E2%82%AC".repeat(3000).substring(0, 2700));
        assertThat(receiver.await("all", 1))
                .singleElement()
                .matches(call -> call.body().length() == 1_000_000);
    }

    @Test
    void answers503WhileTheStoreIsDownAndRecoversEvenIfItComesBackEmpty() {
        serve("", subscriber("all", ""));
        nats.kill();
        broker.awaitReason("bus", "StoreUnreachable");
        var refused = Http.send(Http.event(broker.bus(), "refused", ""));
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();

        Shell.run("rm", "-r", nats.folder.resolve("jetstream").toString());
        nats.restart();
        broker.awaitReason("bus", "Ready");
        broker.send("taken", "");
        assertThat(receiver.await("all", 1)).map(Receiver.Call::id).containsExactly("taken");
    }

    @Test
    void aFullBusRefusesNewEventsAndDropsNone() {
        var limit = "limits: {maxBytes: 8388608}";
        serve(limit, subscriber("all", "paused: true"));
        var data = "x".repeat(1_000_000);
        numbers(8).forEach(id -> broker.send(id, data));
        assertThat(Http.answerTo(Http.event(broker.bus(), "over", data)))
                .isEqualTo("503 The bus has reached its retention.maxBytes.");

        serve(limit, subscriber("all", ""));
        assertThat(receiver.await("all", 8)).map(Receiver.Call::id).containsExactlyInAnyOrderElementsOf(numbers(8));
    }

    @Test
    void saysWhenTheServerHasNoJetStreamOrWantsOtherCredentials() {
        broker.configure("buses: [%s]", Configs.bus(closing(Servers.nats()), ""));
        assertThat(broker.awaitReason("bus", "NoJetStream")).contains("--jetstream");
        assertThat(Http.answerTo(Http.event(broker.bus(), 1, "")))
                .startsWith("503")
                .contains("no JetStream");

        var guarded = closing(Servers.jetStream("--user", "alice", "--pass", "secret"));
        broker.configure("buses: [%s]", Configs.bus(guarded, "server: {username: alice, password: wrong}"));
        broker.awaitReason("bus", "StoreUnauthorized");
        broker.configure("buses: [%s]", Configs.bus(guarded, "server: {username: alice, password: secret}"));
        broker.send(1, "");
    }

    @Test
    void logsInWithACredentialsFile() throws Exception {
        var operator = NKey.createOperator(null);
        var account = NKey.createAccount(null);
        var user = NKey.createUser(null);
        var system = NKey.createAccount(null);
        var limits = "{\"subs\": -1, \"data\": -1, \"payload\": -1, \"conn\": -1, \"disk_storage\": %d}";
        var settings = nats.write(
                "accounts.conf",
                "operator: %s\nsystem_account: %s\nresolver: MEMORY\nresolver_preload: {%s: %s, %s: %s}\n"
                        .formatted(
                                jwt(operator, operator, "\"type\": \"operator\""), id(system),
                                id(system),
                                        jwt(
                                                operator,
                                                system,
                                                "\"type\": \"account\", \"limits\": " + limits.formatted(0)),
                                id(account),
                                        jwt(
                                                operator,
                                                account,
                                                "\"type\": \"account\", \"limits\": " + limits.formatted(-1))));
        var credentials = JwtUtils.NATS_USER_JWT_FORMAT.formatted(
                JwtUtils.issueUserJWT(account, id(account), id(user)), new String(user.getSeed()));

        broker.configure(
                "buses: [%s]",
                Configs.bus(
                        closing(Servers.jetStream("--config", settings.toString())),
                        "server: {credentials: " + Json.tree(credentials) + "}"));
        broker.send(1, "");
    }

    @Test
    void speaksTlsBothWaysAndChecksTheServersName() {
        var key = nats.folder.resolve("key").toString();
        var certificate = nats.folder.resolve("certificate").toString();
        var identity = Servers.certify(nats);
        var server = closing(Servers.jetStream(
                "--tlsverify", "--tlscert", certificate, "--tlskey", key, "--tlscacert", certificate));
        var settings = "server: {url: 'tls://%s:" + server.port + "', tls: " + Json.tree(identity) + "}";

        broker.configure("buses: [%s]", Configs.bus(server, settings.formatted("127.0.0.1")));
        assertThat(broker.awaitReason("bus", "StoreUnreachable")).contains("subject alternative names");
        broker.configure("buses: [%s]", Configs.bus(server, settings.formatted("localhost")));
        broker.send(1, "");
    }

    @Test
    void aClusterBusGoesOnWhereTheNamespacesOwnStoppedAndKeepsOthersOut() {
        serve("", subscriber("all", "paused: true"));
        broker.send("before", "");

        var system = closing(new LocalBroker(new SoleLeader()));
        var tenant = "paths: [/tenants/ns/buses/default], ownTopicsOnly: true, tenant: {token: token-of-ns, relayUrl: '"
                + broker.url("/relay") + "'}";
        var neighbour = "id: other, namespace: other, ownTopicsOnly: true";
        var ours = Configs.bus(nats, tenant, subscriber("all", "topic: orders"));
        broker.configure("remotes: [{bus: default, url: '%s'}]", system.url("/tenants/ns/buses/default"));
        system.configure("buses: [%s]", ours);
        system.configure(
                "buses: [%s, %s]",
                ours, Configs.bus(nats, neighbour, subscriber("neighbour", ""), subscriber("thief", "topic: orders")));
        broker.send("after", "");
        system.send("of-neighbour", "");

        assertThat(receiver.await("all", 2)).map(Receiver.Call::id).containsExactlyInAnyOrder("before", "after");
        assertThat(receiver.calls("all")).noneMatch(call -> call.headers().contains("Authorization"));
        assertThat(receiver.await("neighbour", 1)).map(Receiver.Call::id).containsExactly("of-neighbour");
        system.awaitReason("thief", "TopicTaken");
        assertThat(Shell.json(Http.get(broker.console("/history")).body()).findValuesAsText("id"))
                .containsExactly("before", "after");
        assertThat(Http.answerTo(Http.event(system.url("/tenants/ns/buses/default"), 1, "")))
                .contains("the token is not known");
        assertThat(Http.answerTo(Http.event(broker.url("/relay"), 1, "", "Pinion-Target", receiver.url("all"))))
                .contains("the token is not known");
    }

    @Test
    void aStartOptionGivesANewSubscriberTheHistoryOnce() {
        var start = "start: {sequence: 2}";
        serve(start);
        numbers(150).forEach(id -> broker.send(id, "", "ce-type", id.equals("7") ? "other" : "t"));
        var late = subscriber("late", "selection: {attributes: {type: t}}");
        serve(start, late);
        receiver.await("late", 148);

        replaceBroker();
        serve(start, late);
        broker.send("new", "");
        eventually(() -> assertThat(receiver.ids("late")).contains("new"));
        assertThat(receiver.ids("late")).hasSize(149).doesNotContain("0", "7");
    }

    @Test
    void notesTheTypesThatItStoresOnlyIfAskedAndUpToTheLimit() {
        serve("");
        broker.send(1, "");
        assertThat(broker.eventTypes()).isEmpty();

        serve("eventTypeLimit: 3");
        broker.send(2, "");
        broker.send(3, "");
        broker.send(4, "", "ce-source", "/other");
        assertThat(Http.answerTo(Http.event(broker.bus(), 5, "x".repeat(1_000_001), "ce-type", "refused")))
                .startsWith("413");
        broker.sendAs("ns/es/a", "6");
        broker.send(7, "", "ce-type", "u");
        broker.send(8, "", "ce-type", "v");

        assertThat(broker.eventTypes())
                .containsExactly(new SeenType("t", "/test"), new SeenType("t", "/other"), new SeenType("u", "/test"));
    }

    private static String jwt(NKey issuer, NKey subject, String claims) throws Exception {
        return JwtUtils.issueJWT(
                issuer,
                id(subject),
                "test",
                null,
                JwtUtils.currentTimeSeconds(),
                id(issuer),
                () -> "{\"version\": 2, " + claims + "}");
    }

    private static String id(NKey key) throws Exception {
        return new String(key.getPublicKey());
    }

    private String post(String type, String body) {
        return Http.answerTo(Http.post(broker.bus(), body.getBytes(UTF_8), "Content-Type", type));
    }
}
