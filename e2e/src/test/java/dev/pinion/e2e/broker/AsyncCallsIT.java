package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.calls.Calls;
import dev.pinion.e2e.support.Shell;
import io.vertx.core.buffer.Buffer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Async calls through a real router, broker and store. The receiver is the function's pod, and the callback too. */
class AsyncCallsIT extends BrokerRig {
    private static final String QUICKLY = "delivery: {retries: 2, backoffMillis: 10}";

    private final LocalRouter router = closing(new LocalRouter(receiver.url("")));
    private final String hook = receiver.url("hook");

    @BeforeEach
    void start() {
        serveCalls("", QUICKLY, hook);
    }

    @Test
    void aCallArrivesAsItWasSentAndItsResultIsCalledBack() {
        var body = new byte[Calls.MAX_BODY];
        new Random(1).nextBytes(body);
        receiver.answer(
                "work",
                (call, response) -> response.setStatusCode(201)
                        .putHeader("Result", "yes")
                        .putHeader("X-Function-Status", "forged")
                        .end(call.body()));

        var accepted = Http.send(HttpRequest.newBuilder(URI.create(router.url("/async-function/fn.ns/work?a=%20")))
                .PUT(HttpRequest.BodyPublishers.ofByteArray(body))
                .headers("Authorization", "Bearer secret", "Twice", "1", "Twice", "2", "Long", "x".repeat(7000))
                .headers("Prefer", "respond-async", "X-Callback-Url", hook + "?token=t")
                .build());

        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(202);
        var id = accepted.headers().firstValue("X-Call-Id").orElseThrow();
        var call = receiver.await("work", 1).get(0);
        assertThat(call.line()).isEqualTo("PUT /work?a=%20");
        assertThat(call.body().getBytes()).isEqualTo(body);
        assertThat(call.headers().getAll("Twice")).containsExactly("1", "2");
        assertThat(Stream.of("Host", "Authorization", "X-Call-Id", "Prefer").map(call.headers()::get))
                .containsExactly(URI.create(router.url("")).getAuthority(), "Bearer secret", id, null);
        assertThat(call.headers().names()).noneMatch(name -> name.startsWith("pinion"));

        var result = receiver.await("hook", 1).get(0);
        assertThat(result.line()).isEqualTo("POST /hook?token=t");
        assertThat(result.body().getBytes()).isEqualTo(body);
        assertThat(Stream.of("X-Call-Id", "X-Function-Name", "X-Function-Status", "Result", "Authorization")
                        .map(result.headers()::get))
                .containsExactly(id, "fn.ns", "201", "yes", null);
        assertThat(result.headers().get("X-Duration-Seconds")).matches("[0-9]+\\.[0-9]+");
    }

    @Test
    void aFailureIsRetriedThenCalledBackOnceAndKeptWithoutShowingItsHeaders() {
        receiver.answer("work", 500);
        accept("/work", "order", "Authorization", "Bearer secret", "Content-Type", "text/plain");

        var letter = broker.awaitDeadLetters(1).get(0);
        assertThat(letter.at("/cause/reason").asText()).isEqualTo("RetriesExhausted");
        assertThat(letter.at("/event/data").asText()).isEqualTo("order");
        assertThat(letter.toString()).doesNotContain("secret");
        assertThat(receiver.calls("work")).hasSize(3);
        assertThat(receiver.await("hook", 1)).map(AsyncCallsIT::outcome).containsExactly("500 status 500");

        receiver.answer("work", 200);
        assertThat(replay("?to=all")).startsWith("409 async calls");
        assertThat(replay("")).startsWith("200");
        assertThat(receiver.await("hook", 2)).map(AsyncCallsIT::outcome).endsWith("200 status 200");
    }

    @Test
    void notFoundIsAnAnswerAndSoIsARedirect() {
        receiver.answer("absent", 404);
        receiver.answer("moved", 302);
        accept("/moved", "");
        accept("/absent", "");

        assertThat(receiver.await("hook", 2))
                .map(AsyncCallsIT::outcome)
                .containsExactlyInAnyOrder("404 status 404", "302 status 302");
        assertThat(broker.awaitDeadLetters(1).at("/0/cause/reason").asText()).isEqualTo("Refused");
        assertThat(receiver.calls("absent")).hasSize(1);
    }

    @Test
    void silenceAndAnAnswerThatIsTooLargeAreCalledBackAsFailures() {
        receiver.answer("large", (call, response) -> response.end(Buffer.buffer(new byte[Calls.MAX_BODY + 1])));
        accept("/large", "");
        assertThat(outcome(receiver.await("hook", 1).get(0))).startsWith("502 The function answered 200 with more");

        serveCalls("", "delivery: {retries: 0, timeoutMillis: 100}", hook);
        receiver.answer("silent", (call, response) -> {});
        accept("/silent", "");
        assertThat(outcome(receiver.await("hook", 2).get(1))).startsWith("503 The function gave no answer");
    }

    @Test
    void aCallbackIsRetriedByItselfAndItsRedirectIsNotFollowed() {
        receiver.answer(
                "hook",
                (call, response) -> response.setStatusCode(
                                receiver.calls("hook").size() < 2 ? 500 : 307)
                        .putHeader("Location", receiver.url("elsewhere"))
                        .end());
        accept("/work", "");

        var letter = broker.awaitDeadLetters(1).get(0);
        assertThat(letter.get("subscriber").asText()).isEqualTo("callbacks:fn");
        assertThat(letter.at("/cause/status").asInt()).isEqualTo(307);
        assertThat(receiver.calls("work")).hasSize(1);
        assertThat(receiver.calls("elsewhere")).isEmpty();
    }

    @Test
    void aCallbackMayBeAName() {
        var named = hook.replace(Daemon.LOOPBACK, "localhost");
        serveCalls("", QUICKLY, named);
        accept("/work", "", "X-Callback-Url", named);

        assertThat(receiver.await("hook", 1).get(0).headers().get("Host"))
                .isEqualTo(URI.create(named).getAuthority());
    }

    @Test
    void badInputIsRefusedUpFrontAndCallsAndEventsNeverMeet() {
        assertThat(answer("X-Callback-Url", receiver.url("hook-of-other"))).matches("403 .*allowedCallbacks.*");
        assertThat(answer("X-Callback-Url", "hook")).matches("400 .*must begin with http.*");
        assertThat(answer("X-Call-Id", "x".repeat(300))).matches("400 X-Call-Id.*");
        assertThat(answer("Long", "x".repeat(40_000))).matches("431 .*32 KiB.*");
        assertThat(Http.answerTo(Http.post(broker.url("/calls/fn"), new byte[0], Calls.KEY_HEADER, "guess")))
                .startsWith("404");

        accept("/work", "");
        broker.send("event", "", "ce-type", "dev.pinion.call");

        receiver.await("hook", 1);
        assertThat(receiver.await("all", 1)).map(Receiver.Call::id).containsExactly("event");
        eventually(() -> assertThat(
                        Shell.json(Http.get(broker.console("/history")).body()).findValuesAsText("id"))
                .containsExactly("event"));
        assertThat(receiver.calls("work")).hasSize(1);
        broker.awaitDeadLetters(0);
    }

    @Test
    void aFullBusRefusesCallsAndLosesNoneAndNoResultThroughANewBroker() {
        var small = "limits: {maxBytes: 8388608}";
        serveCalls(small, "paused: true", hook);
        var body = "x".repeat(900_000);
        receiver.answer("work", (call, response) -> response.end(call.body()));
        int stored = 0;
        var last = call("/work", body);
        while (last.statusCode() == 202) {
            stored++;
            last = call("/work", body);
        }
        assertThat(last.statusCode() + " " + last.body()).contains("503", "full");
        assertThat(stored).isEqualTo(9);

        replaceBroker();
        serveCalls(small, QUICKLY, hook);

        assertThat(receiver.await("hook", stored))
                .allMatch(result -> result.body().length() == body.length());
        assertThat(receiver.calls("work")).hasSize(stored);
    }

    @Test
    void aClusterEventBusStoresItAndTheTenantsBrokerMakesIt() {
        var system = closing(new LocalBroker(new SoleLeader()));
        var tenant = "paths: [/tenants/ns/buses/default], tenant: {token: token-of-ns, relayUrl: '%s'}"
                .formatted(broker.url("/relay"));
        broker.configure(
                "calls: {fn: default}, remotes: [{bus: default, url: '%s'}]", system.url("/tenants/ns/buses/default"));
        system.configure("buses: [%s]", bus(tenant, QUICKLY, hook));
        var body = "x".repeat(Calls.MAX_BODY);
        receiver.answer("work", (call, response) -> response.end(call.body()));

        accept("/work", body, "Authorization", "Bearer secret");

        assertThat(receiver.await("hook", 1).get(0).body().length()).isEqualTo(body.length());
        assertThat(receiver.calls("work").get(0).headers().getAll("Authorization"))
                .containsExactly("Bearer secret");
        assertThat(answer("X-Callback-Url", receiver.url("other"))).startsWith("403");
        assertThat(Http.answerTo(Http.post(broker.url("/relay/trip"), new byte[0])))
                .contains("the token is not known");
    }

    private void serveCalls(String busChanges, String changes, String allowed) {
        broker.configure("calls: {fn: default}, buses: [%s]", bus(busChanges, changes, allowed));
        router.storeAt(broker);
    }

    private JsonNode bus(String busChanges, String changes, String allowed) {
        var common = "selection: {inputs: {none: nowhere}}, calls: {function: fn, key: key, allowedCallbacks: ['%s']}, "
                .formatted(allowed);
        return Configs.bus(
                nats,
                busChanges,
                subscriber("all", ""),
                Configs.subscriber("calls:fn", router.internalUrl(), common + changes),
                Configs.subscriber("callbacks:fn", router.internalUrl(), common + QUICKLY));
    }

    private HttpResponse<String> call(String target, String body, String... headers) {
        var all = Stream.concat(Stream.of("Prefer", "respond-async", "X-Callback-Url", hook), Stream.of(headers));
        return Http.send(Http.post(router.url(target), body.getBytes(UTF_8), all.toArray(String[]::new)));
    }

    private void accept(String target, String body, String... headers) {
        var answer = call(target, body, headers);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
    }

    private String answer(String... headers) {
        var answer = call("/work", "", headers);
        return answer.statusCode() + " " + answer.body().strip();
    }

    private String replay(String query) {
        return Http.answerTo(Http.post(broker.console("/dead-letters/1/replay" + query), new byte[0]));
    }

    private static String outcome(Receiver.Call result) {
        return result.headers().get("X-Function-Status") + " " + result.body();
    }
}
