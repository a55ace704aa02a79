package dev.pinion.router;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.calls.Parcels;
import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.route.RouteTable.Entrance;
import dev.pinion.crds.route.RouteTable.Host;
import dev.pinion.crds.route.RouteTable.Rule;
import dev.pinion.router.table.Door;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncCallsTest {
    private static final String ASYNC = "Prefer: respond-async";
    private static final Backend APP = new Backend("app", "app", 1);
    private static final Filter MARK = new Filter(
            Filter.Type.HEADER_MODIFIER,
            new Filter.HeaderModifier(List.of(), List.of(new Filter.Header("Mark", "once")), List.of("Secret")),
            null,
            null,
            null);

    @RegisterExtension
    final Rig rig = new Rig();

    private Pod broker;

    @BeforeEach
    void optIn() throws IOException {
        broker = rig.newPod();
        serve(broker.address().port(), "", new Rule("api", List.of(Match.prefix("/api")), List.of(MARK), List.of(APP)));
    }

    @Test
    void aCallIsAcceptedOnlyOnceItsBrokerHasStoredIt() throws IOException {
        var client = rig.connect()
                .request("PUT /api/a%20b?x=1", "Prefer: wait=5, Respond-Async", "Secret: s", "Content-Length: 4")
                .send("body");
        var brokersEnd = broker.accept();
        var deposit = brokersEnd.read();

        assertThat(deposit.head().line()).startsWith("POST /calls/app ");
        assertThat(deposit.head().values(Calls.KEY_HEADER)).containsExactly("key");
        assertThat(deposit.body()).endsWith("}\nbody");
        var call = headOf(deposit);
        assertThat(List.of(call.method(), call.target(), call.host(), call.route(), call.rule()))
                .containsExactly("PUT", "/api/a%20b?x=1", Rig.HOST, "app", "api");
        assertThat(call.headers())
                .contains(
                        new Header("Prefer", "wait=5"), new Header("Mark", "once"), new Header("X-Call-Id", call.id()))
                .noneMatch(header -> header.name().equals("Secret"));
        assertThat(client.in().available()).isZero();

        brokersEnd.respond(202, "Content-Length: 0");
        var answer = client.read();
        assertThat(answer.status()).isEqualTo(202);
        assertThat(answer.head().values("X-Call-Id")).containsExactly(call.id());
        assertThat(answer.head().values("Preference-Applied")).containsExactly("respond-async");
    }

    @Test
    void soIsOneOverHttp2() throws Exception {
        var answer = rig.http2(HttpMethod.GET, "/api")
                .putHeader("Prefer", "respond-async")
                .send();
        broker.takeRequest().respond(202, "Content-Length: 0");

        assertThat(Rig.result(answer).statusCode()).isEqualTo(202);
    }

    @ParameterizedTest
    @CsvSource({"'', /api/x?q, /api/x?q", "/api, '', /api", "/api, /x, /api/x"})
    void openFaasAddressLosesItsPrefix(String basePath, String suffix, String seen) throws IOException {
        serve(
                broker.address().port(),
                basePath,
                new Rule("api", List.of(Match.prefix("/api")), List.of(), List.of(APP)));
        var client = onSharedHost("/async-function/app.team" + suffix, "X-Call-Id: mine");
        var brokersEnd = broker.accept();

        assertThat(headOf(brokersEnd.read()).target()).isEqualTo(seen);
        brokersEnd.respond(202, "Content-Length: 0");
        var answer = client.read().head();
        assertThat(answer.values("X-Call-Id")).containsExactly("mine");
        assertThat(answer.values("Preference-Applied")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "app.team/admin, No rule",
        "app.team/api/../admin, No rule",
        "other.team/api, spec.serving.triggers.http.async",
        "app, NAME.NAMESPACE"
    })
    void openFaasAddressLeadsOnlyWhereTheRouteDoes(String rest, String advice) throws IOException {
        var answer = onSharedHost("/async-function/" + rest).read();

        assertThat(answer.status()).isEqualTo(404);
        assertThat(answer.body()).contains(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Prefer: return=minimal", "Prefer: a=\"\\\", respond-async,\"", "Other: respond-async"})
    void anyOtherCallIsServedAtOnce(String header) throws IOException {
        rig.pod.answering("now");

        assertThat(rig.connect().request("GET /api", header).read().body()).isEqualTo("now");
    }

    @Test
    void aFunctionThatHasNotOptedInGetsTheHeader() throws IOException {
        rig.route(APP);
        var client = rig.connect().request("GET /", ASYNC);
        var podsEnd = rig.pod.accept();

        assertThat(podsEnd.read().head().values("Prefer")).containsExactly("respond-async");
        podsEnd.ok("now");
        assertThat(client.read().body()).isEqualTo("now");
    }

    @ParameterizedTest
    @CsvSource({"403, 403, cause", "429, 429, Too many", "404, 503, its bus", "503, 503, its bus"})
    void aRefusalIsPassedOnIfItIsAboutTheCall(int brokers, int status, String text) throws IOException {
        var client = rig.connect().request("GET /api", ASYNC);
        broker.takeRequest().respond(brokers, "Content-Length: 5").send("cause");

        var answer = client.read();
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(text);
    }

    @Test
    void withNoBrokerTheClientIsToldToComeAgain() throws IOException {
        serve(rig.deadPod().port(), "", Routes.everything(List.of(), APP));
        var client = rig.connect().request("POST /", ASYNC, "Content-Length: 1").send("x");

        var answer = client.read();
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.head().values("Retry-After")).isNotEmpty();
        rig.pod.answering("now");
        assertThat(client.request("GET /").read().body()).isEqualTo("now");
    }

    @Test
    void aBodyOverTheLimitIsRefusedAndNeverEndsAtTheBroker() throws IOException {
        assertThat(rig.connect()
                        .request("POST /api", ASYNC, "Content-Length: 1000001", "Expect: 100-continue")
                        .read()
                        .status())
                .isEqualTo(413);

        var client = rig.connect().request("POST /api", ASYNC, "Transfer-Encoding: chunked");
        var sending = Rig.inBackground(
                () -> client.sendChunk("x".repeat(Calls.MAX_BODY + 1)).sendChunk(""));
        assertThat(broker.accept().readUntilClosed()).doesNotEndWith("\r\n0\r\n\r\n");
        assertThat(client.read().body()).contains("1000000 bytes");
        sending.join();
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "since-edited"})
    void aStoredCallReachesThePodAsItCameAndIsNotStoredAgain(String rule) throws IOException {
        var client = stored(Door.INTERNAL, "key", rule);
        var podsEnd = rig.pod.accept();

        assertThat(podsEnd.read().head().headers()).containsExactlyInAnyOrder("Host: app.test", "Mark: once", ASYNC);
        podsEnd.ok("done");
        assertThat(client.read().body()).isEqualTo("done");
    }

    @Test
    void aStoredCallNeedsItsKeyAndTheInternalListener() throws IOException {
        assertThat(stored(Door.INTERNAL, "of-another", "api").read().status()).isEqualTo(503);
        assertThat(stored(Door.HTTP, "key", "api").read().status()).isEqualTo(404);
    }

    private Wire stored(Door door, String key, String rule) throws IOException {
        return rig.connect(door)
                .sendHead(
                        "GET /api HTTP/1.1",
                        "Host: pinion-call",
                        "pinion-call-key: " + key,
                        "pinion-call-route: app.team",
                        "pinion-call-host: app.test",
                        "pinion-rule: " + rule,
                        "Mark: once",
                        ASYNC);
    }

    private Wire onSharedHost(String target, String... headers) throws IOException {
        return rig.connect().sendHead("POST " + target + " HTTP/1.1\r\nHost: shared.test", headers);
    }

    private void serve(int brokerPort, String basePath, Rule rule) {
        var door = new AsyncDoor(
                Rig.LOOPBACK + ":" + brokerPort,
                Map.of("app", "key"),
                List.of(new Host("shared.test", Entrance.HTTP)),
                basePath);
        var hosts = List.of(new Host(Rig.HOST, Entrance.HTTP), new Host(Rig.LOOPBACK, Entrance.HTTP));
        rig.router.setTable(Routes.table(Routes.route("app", new RouteTable(hosts, List.of(rule), null, null, door))));
    }

    private static CallHead headOf(Wire.Message deposit) {
        return Parcels.head(deposit.body().getBytes(UTF_8), CallHead.class);
    }
}
