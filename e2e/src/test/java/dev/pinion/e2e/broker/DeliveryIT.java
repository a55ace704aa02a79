package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.broker.Streams;
import dev.pinion.e2e.support.Shell;
import io.nats.client.Nats;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeliveryIT extends BrokerRig {
    private static final String BRISK = "delivery: {retries: 2, backoffMillis: 20}";

    @Test
    void retriesWhatMayPassAndKeepsTheRestWithItsCauseUntilItIsReplayed() {
        receiver.answer("failing", 500);
        receiver.answer("refusing", 400);
        receiver.answer("silent", (call, response) -> {});
        serve(
                "",
                subscriber("failing", BRISK),
                subscriber("refusing", BRISK),
                subscriber("silent", "delivery: {retries: 0, timeoutMillis: 200}"),
                subscriber("well", ""));
        broker.send("e", "{\"n\": 1.10}");

        var letters = broker.awaitDeadLetters(3);
        assertThat(letters)
                .map(letter -> Stream.of(
                                "/subscriber",
                                "/cause/reason",
                                "/cause/status",
                                "/cause/attempts",
                                "/cause/detail",
                                "/event/id")
                        .map(field -> letter.at(field).asText())
                        .collect(joining(" ")))
                .containsExactlyInAnyOrder(
                        "failing RetriesExhausted 500 3 status 500 e",
                        "refusing Refused 400 1 status 400 e",
                        "silent RetriesExhausted 0 1 no answer within 200 ms e");
        assertThat(broker.count("retries", "failing")).isEqualTo(2);
        eventually(() -> assertThat(broker.count("dead.letters", "failing")).isEqualTo(1));

        receiver.answer("failing", 200);
        var number = letters.valueStream()
                .filter(letter -> letter.get("subscriber").asText().equals("failing"))
                .findFirst()
                .orElseThrow()
                .get("number");
        assertThat(Http.answerTo(Http.post(broker.console("/dead-letters/" + number + "/replay"), new byte[0])))
                .isEqualTo("200 true");
        receiver.await("failing", 4);
        assertThat(receiver.bodies("failing")).containsOnly("{\"n\": 1.10}");
        broker.awaitDeadLetters(2);
        assertThat(receiver.ids("well")).containsExactly("e");
    }

    @Test
    void deadLettersGoToTheirSinkAndTopicAndAreKeptIfThoseFail() throws Exception {
        receiver.answer("a", 400);
        receiver.answer("b", 400);
        receiver.answer("broken", 400);
        serve(
                "",
                subscriber("a", "deadLetterTopic: dead, deadLetterSink: '" + receiver.url("dead") + "'"),
                subscriber("b", "deadLetterSink: '" + receiver.url("broken") + "'"));
        broker.send("e", "{}");

        var headers = receiver.await("dead", 1).get(0).headers();
        assertThat(Stream.of("dest", "code", "data").map(name -> headers.get("ce-knativeerror" + name)))
                .containsExactly(receiver.url("a"), "400", "c3RhdHVzIDQwMA==");
        assertThat(broker.awaitDeadLetters(1).at("/0/subscriber").asText()).isEqualTo("b");
        var client = Nats.connect("nats://" + nats.address());
        closing(client);
        eventually(() -> assertThat(client.jetStreamManagement()
                        .getStreamInfo(Streams.ofTopic("dead"))
                        .getStreamState()
                        .getMsgCount())
                .isOne());
        assertThat(Shell.json(new String(
                                client.jetStreamManagement()
                                        .getLastMessage(Streams.ofTopic("dead"), "dead")
                                        .getData(),
                                UTF_8))
                        .get("knativeerrorcode")
                        .asInt())
                .isEqualTo(400);
    }

    @Test
    void aPausedSubscriberUsesUpNoAttempt() {
        receiver.answer(
                "a",
                (call, response) -> response.setStatusCode(receiver.calls("a").size() == 1 ? 500 : 200)
                        .end());
        serve("", subscriber("a", BRISK));
        serve("", subscriber("a", BRISK + ", paused: true"));
        broker.send("e", "");
        eventually(() -> assertThat(broker.count("backlog", "a")).isOne());
        serve("", subscriber("a", BRISK));
        receiver.await("a", 2);
    }

    @Test
    void waitsAsLongAsRetryAfterAsks() {
        receiver.answer(
                "busy",
                (call, response) -> response.setStatusCode(
                                receiver.calls("busy").size() == 1 ? 429 : 200)
                        .putHeader("Retry-After", "2")
                        .end());
        serve("", subscriber("busy", BRISK));
        broker.send("e", "");
        var calls = receiver.await("busy", 2);
        assertThat(Duration.between(calls.get(0).time(), calls.get(1).time())).isGreaterThan(Duration.ofMillis(1900));
    }

    @Test
    void aSubscriberSlowerThanTheAcknowledgementWaitGetsNoDuplicateAndDelaysNoOther() {
        var release = Promise.<Void>promise();
        receiver.answer("slow", (call, response) -> release.future().onSuccess(unused -> response.end()));
        serve(
                "limits: {ackWaitMillis: 3000}",
                subscriber("slow", "delivery: {maxInFlight: 3}"),
                subscriber("quick", ""));
        numbers(200).forEach(id -> broker.send(id, ""));

        receiver.await("quick", 200);
        await().during(Duration.ofSeconds(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> receiver.calls("slow").size() == 3);
        eventually(() -> assertThat(broker.count("backlog", "slow")).isEqualTo(200));
        release.complete();

        eventually(() -> assertThat(broker.count("backlog", "slow")).isZero());
        assertThat(receiver.ids("slow")).containsExactlyInAnyOrderElementsOf(numbers(200));
        assertThat(receiver.ids("quick")).containsExactlyInAnyOrderElementsOf(numbers(200));
    }

    @Test
    void aSinkThatTakesFewAtOnceIsPacedAndLosesNothing() {
        var busy = new AtomicInteger();
        var taken = ConcurrentHashMap.<String>newKeySet();
        receiver.answer("narrow", (call, response) -> {
            if (busy.get() >= 4) {
                response.setStatusCode(429).end();
                return;
            }
            busy.incrementAndGet();
            Receiver.VERTX.setTimer(20, unused -> {
                busy.decrementAndGet();
                taken.add(call.id());
                response.end();
            });
        });
        serve("", subscriber("narrow", "paused: true"));
        numbers(300).forEach(id -> broker.send(id, ""));
        serve("", subscriber("narrow", ""));

        eventually(() -> assertThat(taken).hasSize(300));
        assertThat(receiver.calls("narrow").size()).as("attempts").isLessThan(600);
    }

    @Test
    void eventsOfOneKeyStayInOrderThroughRetriesAndAChangeOfBroker() {
        var taken = Collections.synchronizedList(new ArrayList<Integer>());
        var failed = ConcurrentHashMap.<String>newKeySet();
        receiver.answer(
                "ordered",
                (call, response) ->
                        Receiver.VERTX.setTimer(1 + ThreadLocalRandom.current().nextInt(20), unused -> {
                            boolean fails = call.id().endsWith("7") && failed.add(call.id());
                            if (!fails) {
                                taken.add(Integer.valueOf(call.id()));
                            }
                            response.setStatusCode(fails ? 500 : 200).end();
                        }));
        var ordered = "delivery: {ordered: true, backoffMillis: 50}";
        serve("", subscriber("ordered", "paused: true"));
        IntStream.range(0, 600).forEach(id -> broker.send(id, "", "ce-partitionkey", "key" + id % 3));
        serve("", subscriber("ordered", ordered));
        receiver.await("ordered", 50);
        replaceBroker();
        serve("", subscriber("ordered", ordered));

        eventually(() -> assertThat(taken).hasSize(600));
        for (int key : List.of(0, 1, 2)) {
            assertThat(taken.stream().filter(id -> id % 3 == key))
                    .hasSize(200)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void repliesGoBackToTheBusOrToReply() {
        BiConsumer<Receiver.Call, HttpServerResponse> reply = (call, response) -> response.putHeader(
                        "Content-Type", "application/cloudevents+json")
                .end("{\"specversion\":\"1.0\",\"id\":\"" + call.id() + "\",\"source\":\"/test\",\"type\":\"answer\"}");
        receiver.answer("back", reply);
        receiver.answer("onward", reply);
        receiver.answer(
                "garbled",
                (call, response) -> response.putHeader("ce-specversion", "1.0").end());
        var questions = "selection: {attributes: {type: t}}";
        serve(
                "",
                subscriber("back", questions),
                subscriber("onward", questions + ", reply: '" + receiver.url("reply") + "'"),
                subscriber("garbled", questions + ", " + BRISK),
                subscriber("answers", "selection: {attributes: {type: answer}}"));
        broker.send("e", "");

        assertThat(broker.awaitDeadLetters(1).at("/0/cause/detail").asText())
                .startsWith("the reply cannot be used: the attribute id");
        assertThat(receiver.await("answers", 1))
                .singleElement()
                .matches(call -> call.headers().get("ce-pinionhops").equals("2"));
        assertThat(receiver.await("reply", 1))
                .singleElement()
                .matches(call -> call.headers().get("ce-type").equals("answer"));
    }

    @Test
    void aFunctionThatEchoesIntoItsOwnTriggerStopsAtTheHopLimit() {
        receiver.answer("echo", (call, response) -> {
            call.headers().names().stream()
                    .filter(name -> name.startsWith("ce-") && !name.contains("hops"))
                    .forEach(name -> response.putHeader(name, call.headers().get(name)));
            response.end(call.body());
        });
        serve("", subscriber("echo", ""));
        broker.send("e", "{}");

        assertThat(broker.awaitDeadLetters(1).at("/0/cause/reason").asText()).isEqualTo("HopLimit");
        assertThat(receiver.calls("echo")).hasSize(16);
        eventually(() -> assertThat(broker.metrics
                        .get("pinion.subscriber.dead.letters")
                        .tag("reason", "HopLimit")
                        .counter()
                        .count())
                .isOne());
    }

    @Test
    void anInputStaysTrueForItsWindowAlsoThroughARestart() {
        var inputs = "selection: {inputs: {a: ns/es/a, b: ns/es/b}, windowMillis: %d, condition: '%s'}";
        var subscribers = new JsonNode[] {
            subscriber("b", inputs.formatted(600_000, "b")),
            subscriber("both", inputs.formatted(600_000, "a && b")),
            subscriber("brief", inputs.formatted(1, "a && !b"))
        };
        serve("", subscribers);
        broker.sendAs("ns/es/b", "b1");
        receiver.await("b", 1);
        replaceBroker();
        serve("", subscribers);
        broker.send("posing", "", "Pinion-Origin", "ns/es/a");
        broker.sendAs("ns/es/a", "a1");
        broker.sendAs("ns/es/a", "a1");
        broker.sendAs("ns/es/a", "a2");

        eventually(() -> {
            assertThat(receiver.ids("b")).containsExactlyInAnyOrder("b1", "a1", "a2");
            assertThat(receiver.ids("both")).containsExactlyInAnyOrder("a1", "a2");
            assertThat(receiver.ids("brief")).containsExactlyInAnyOrder("a1", "a2");
        });
    }

    @Test
    void aBrokenEditIsReportedAndTheLastGoodConditionGoesOnThroughARestart() {
        serve("", subscriber("large", "selection: {condition: 'data.total > 10'}"));
        var broken = subscriber("large", "selection: {condition: 'data.total >'}");
        serve("", broken);
        assertThat(broker.awaitReason("large", "ExpressionInvalid")).startsWith("condition, at character 13");
        replaceBroker();
        serve("", broken);

        broker.send("small", "{\"total\": 5}");
        broker.send("large", "{\"total\": 10.5}");
        assertThat(receiver.await("large", 1)).map(Receiver.Call::id).containsExactly("large");
    }
}
