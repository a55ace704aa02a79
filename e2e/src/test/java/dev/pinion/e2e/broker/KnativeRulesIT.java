package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Shell;
import io.vertx.core.http.HttpServerResponse;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Knative's rules of delivery, and what we do where docs/knative-differences.md says that we differ. */
class KnativeRulesIT extends BrokerRig {
    private static final String ONE_RETRY = "delivery: {retries: 1, backoffMillis: 20}";
    private static final String QUESTIONS = "selection: {attributes: {type: t}}";

    @Test
    void eachAnswerIsDeliveredRetriedOrADeadLetterAtOnce() {
        var delivered = List.of("200", "201", "202", "204");
        var retried = List.of("404", "408", "409", "429", "500", "503", "504");
        var refused = List.of("301", "307", "400", "401", "403", "413");
        var all = Stream.of(delivered, retried, refused).flatMap(List::stream).toList();
        all.forEach(status -> receiver.answer(
                status,
                (call, response) -> response.setStatusCode(Integer.parseInt(status))
                        .putHeader("Location", receiver.url("moved"))
                        .end()));
        serve("", all.stream().map(status -> subscriber(status, ONE_RETRY)).toArray(JsonNode[]::new));

        broker.send("e", "");

        assertThat(broker.awaitDeadLetters(retried.size() + refused.size()).findValuesAsText("subscriber"))
                .doesNotContainAnyElementsOf(delivered);
        delivered.forEach(this::awaitDelivered);
        assertThat(all)
                .allSatisfy(status -> assertThat(receiver.calls(status)).hasSize(retried.contains(status) ? 2 : 1));
        assertThat(receiver.calls("moved")).isEmpty();
    }

    @Test
    void aLostConnectionAndATimeoutAreRetriedAndThenCountAs500() {
        receiver.answer("cut", (call, response) -> response.reset());
        receiver.answer("silent", (call, response) -> {});
        serve(
                "",
                subscriber("cut", ONE_RETRY + deadLettersTo("dead")),
                subscriber("silent", "delivery: {retries: 1, timeoutMillis: 2000}" + deadLettersTo("dead")));

        broker.send("e", "");

        assertThat(receiver.await("dead", 2))
                .allMatch(call -> call.attributes().get("knativeerrorcode").equals("500"));
        assertThat(receiver.calls("cut")).hasSize(2);
        assertThat(receiver.calls("silent")).hasSize(2);
    }

    @Test
    void onlyA200WithAnEventIsAReplyAndAnyOtherBodyIsIgnored() {
        receiver.answer("200", reply(200, ""));
        receiver.answer("201", reply(201, ""));
        receiver.answer("202", reply(202, ""));
        receiver.answer("unasked", reply(200, ""));
        var names = List.of("200", "201", "202", "unasked", "plain");
        serve(
                "",
                names.stream()
                        .map(name -> subscriber(
                                name,
                                "reply: '%s', wantsReplies: %s"
                                        .formatted(receiver.url("reply"), !name.equals("unasked"))))
                        .toArray(JsonNode[]::new));

        broker.send("e", "");

        names.forEach(this::awaitDelivered);
        assertThat(receiver.ids("reply")).containsExactly("of-200");
        assertThat(Stream.of("200", "unasked", "reply")
                        .map(name -> receiver.calls(name).get(0).headers().get("Prefer")))
                .containsExactly("reply", null, null);
    }

    @Test
    void aReplyThatIsNotTakenRepeatsTheWholeDeliveryAndTheOriginalIsTheDeadLetter() {
        receiver.answer("a", reply(200, ""));
        receiver.answer("reply", 500);
        serve("", subscriber("a", ONE_RETRY + ", reply: '" + receiver.url("reply") + "'" + deadLettersTo("dead")));

        broker.send("e", "");

        assertThat(receiver.await("dead", 1).get(0).attributes())
                .containsEntry("id", "e")
                .containsEntry("knativeerrordest", receiver.url("reply"));
        assertThat(receiver.calls("a")).hasSize(2);
    }

    @Test
    void aReplyThatCannotBeStoredRepeatsTheWholeDelivery() {
        var large = "x".repeat(1_000_000);
        receiver.answer("a", reply(200, large));
        serve(
                "limits: {maxBytes: 8388608}",
                subscriber("a", QUESTIONS + ", " + ONE_RETRY),
                subscriber("hoard", "paused: true, selection: {attributes: {type: answer}}"));
        numbers(8).forEach(id -> broker.send(id, large, "ce-type", "answer"));

        broker.send("e", "");

        assertThat(broker.awaitDeadLetters(1).at("/0/event/id").asText()).isEqualTo("e");
        assertThat(receiver.calls("a")).hasSize(2);
    }

    @Test
    void loopsAreCountedInPinionhopsAndKnativesTtlIsAnExtensionLikeAnyOther() {
        serve("maxHops: 255", subscriber("a", ""));

        broker.send("spent", "", "ce-pinionhops", "255");
        broker.send("last", "", "ce-pinionhops", "254", "ce-knativebrokerttl", "0");

        assertThat(broker.awaitDeadLetters(1).at("/0/cause/reason").asText()).isEqualTo("HopLimit");
        assertThat(receiver.await("a", 1))
                .singleElement()
                .satisfies(call -> assertThat(call.attributes())
                        .containsEntry("pinionhops", "255")
                        .containsEntry("knativebrokerttl", "0")
                        .doesNotContainKey("knativearrivaltime"));
    }

    @Test
    void aDeadLetterHasTheBeginningOfTheAnswerAndThreeAttemptsAndIsThenKept() {
        receiver.answer("a", (call, response) -> response.setStatusCode(400).end("x".repeat(2000)));
        receiver.answer("dead", 500);
        serve("", subscriber("a", "delivery: {retries: 0}" + deadLettersTo("dead")));

        broker.send("e", "{\"n\": 1.10}");

        broker.awaitDeadLetters(1);
        assertThat(receiver.bodies("dead")).hasSize(3).containsOnly("{\"n\": 1.10}");
        assertThat(Base64.getDecoder()
                        .decode(receiver.calls("dead").get(0).attributes().get("knativeerrordata")))
                .hasSize(512);
    }

    @Test
    void ofTheSendersOtherHeadersOnlyTraceparentIsPassedOn() {
        var trace = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
        serve("", subscriber("a", ""));

        broker.send(
                "e",
                "",
                "traceparent",
                trace,
                "tracestate",
                "a=b",
                "x-request-id",
                "1",
                "knative-a",
                "1",
                "x-b3-sampled",
                "1",
                "retry-after",
                "1");

        var headers = receiver.await("a", 1).get(0).headers();
        assertThat(headers.get("traceparent")).isEqualTo(trace);
        assertThat(List.of("tracestate", "x-request-id", "knative-a", "x-b3-sampled", "retry-after", "kn-namespace"))
                .noneMatch(headers::contains);
    }

    @Test
    void aBusAndAChannelAnswerAlike() {
        broker.configure("buses: [%s], sources: [%s]", Configs.bus(nats, ""), channel("a"));

        for (var url : List.of(broker.bus(), channelUrl("a"))) {
            assertThat(Http.answerTo(Http.event(url, "e", ""))).isEqualTo("202");
            assertThat(Http.answerTo(Http.post(url, "hello".getBytes(UTF_8)))).startsWith("400 this is no CloudEvent");
            assertThat(Http.answerTo(Http.event(url, "", ""))).startsWith("400 the attribute id");
            assertThat(Http.answerTo(Http.event(url + "x", "e", ""))).startsWith("404");
            assertThat(Http.answerTo(Http.event(url + "/x", "e", ""))).startsWith("404");
            assertThat(Http.get(url).statusCode()).isEqualTo(405);
            var options = Http.send(HttpRequest.newBuilder(URI.create(url))
                    .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                    .build());
            assertThat(options.statusCode()).isEqualTo(200);
            assertThat(Stream.of("Allow", "WebHook-Allowed-Origin", "WebHook-Allowed-Rate")
                            .flatMap(name -> options.headers().firstValue(name).stream()))
                    .containsExactly("POST, OPTIONS", "*", "*");
        }

        nats.kill();
        broker.awaitReason("bus", "StoreUnreachable");
        assertThat(Http.answerTo(Http.event(channelUrl("a"), "e", ""))).startsWith("503");
    }

    @Test
    void eachSubscriberThatMatchesGetsItsOwnDeliveryEvenAtOneAddress() {
        var url = receiver.url("same");
        serve(
                "",
                Configs.subscriber("a", url, ""),
                Configs.subscriber("b", url, QUESTIONS),
                Configs.subscriber("c", url, "selection: {attributes: {type: other}}"));

        broker.send("e", "");

        List.of("a", "b").forEach(this::awaitDelivered);
        assertThat(receiver.ids("same")).containsExactly("e", "e");
    }

    @Test
    void aChannelFansOutAndTakesEveryUnchangedReplyOfAnother() {
        broker.configure("buses: [%s], sources: [%s, %s]", Configs.bus(nats, "", fanIn()), channel("a"), channel("b"));

        assertBothRepliesArrive();
    }

    @Test
    void soDoesAChannelOnAClusterBus() {
        var system = closing(new LocalBroker(new SoleLeader()));
        var path = "/tenants/ns/buses/default";
        system.configure(
                "buses: [%s]",
                Configs.bus(
                        nats,
                        "paths: [%s], tenant: {token: token-of-ns, relayUrl: '%s'}"
                                .formatted(path, broker.url("/relay")),
                        fanIn()));
        broker.configure(
                "remotes: [{bus: default, url: '%s'}], sources: [%s, %s]",
                system.url(path), channel("a"), channel("b"));

        assertBothRepliesArrive();
    }

    @Test
    void aReplyWithNowhereToGoReachesNoSubscription() {
        receiver.answer("replying", reply(200, ""));
        broker.configure(
                "buses: [%s], sources: [%s, %s]",
                Configs.bus(
                        nats,
                        "",
                        subscription("replying", "a", ""),
                        subscription("sibling", "a", ""),
                        subscription("other", "b", ""),
                        subscriber("whole-bus", "")),
                channel("a"),
                channel("b"));

        Http.send(Http.event(channelUrl("a"), "e", ""));
        receiver.await("whole-bus", 2);
        Http.send(Http.event(channelUrl("a"), "later", ""));
        Http.send(Http.event(channelUrl("b"), "later", ""));

        eventually(() -> {
            assertThat(receiver.ids("replying")).containsExactlyInAnyOrder("e", "later");
            assertThat(receiver.ids("sibling")).containsExactlyInAnyOrder("e", "later");
            assertThat(receiver.ids("other")).containsExactly("later");
        });
    }

    @Test
    void theFormatJsonPostsEventsAndDeadLettersInStructuredMode() {
        receiver.answer("a", 400);
        broker.configure(
                "buses: [%s], sources: [%s]",
                Configs.bus(nats, "", subscriber("a", "delivery: {structured: true}" + deadLettersTo("dead"))),
                Configs.source(
                        "direct",
                        "webhook: {}, sink: {url: '%s', delivery: {maxInFlight: 1, structured: true}}"
                                .formatted(receiver.url("direct"))));

        broker.send("e", "{\"n\": 1.10}", "ce-subject", "a%20b");
        Http.send(Http.event(channelUrl("direct"), "e", "{\"n\": 1.10}", "ce-subject", "a%20b"));

        for (var name : List.of("a", "dead", "direct")) {
            var call = receiver.await(name, 1).get(0);
            assertThat(call.headers().get("content-type")).isEqualTo("application/cloudevents+json");
            assertThat(call.attributes()).isEqualTo(Map.of());
            assertThat(call.body().toString()).contains("\"data\":{\"n\": 1.10}");
            assertThat(Shell.json(call.body().toString()).get("subject").asText())
                    .isEqualTo("a b");
        }
    }

    /** Two subscriptions of the channel a reply into b with what they got. */
    private JsonNode[] fanIn() {
        var intoB = ", reply: '" + channelUrl("b") + "'";
        for (var name : List.of("left", "right")) {
            receiver.answer(name, (call, response) -> {
                call.attributes().forEach((attribute, value) -> response.putHeader("ce-" + attribute, value));
                response.end(call.body());
            });
        }
        return new JsonNode[] {
            subscription("left", "a", intoB), subscription("right", "a", intoB), subscription("end", "b", "")
        };
    }

    private void assertBothRepliesArrive() {
        assertThat(Http.answerTo(Http.event(channelUrl("a"), "e", "{}"))).isEqualTo("202");
        assertThat(receiver.await("end", 2)).map(Receiver.Call::id).containsExactly("e", "e");
    }

    private static JsonNode channel(String name) {
        return Configs.source(name, "bus: default, webhook: {cloudEventsOnly: true}");
    }

    private String channelUrl(String name) {
        return broker.url("/sources/es/" + name);
    }

    private JsonNode subscription(String name, String channel, String more) {
        return subscriber(name, "selection: {inputs: {in: ns/es/" + channel + "}}" + more);
    }

    private String deadLettersTo(String name) {
        return ", deadLetterSink: '" + receiver.url(name) + "'";
    }

    private void awaitDelivered(String subscriber) {
        eventually(() -> assertThat(broker.count("deliveries", subscriber))
                .as(subscriber)
                .isOne());
    }

    private static BiConsumer<Receiver.Call, HttpServerResponse> reply(int status, String data) {
        return (call, response) -> response.setStatusCode(status)
                .putHeader("ce-specversion", "1.0")
                .putHeader("ce-id", "of-" + status)
                .putHeader("ce-source", "/test")
                .putHeader("ce-type", "answer")
                .end(data);
    }
}
