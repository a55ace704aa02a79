package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.router.table.Door;
import io.vertx.core.Future;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnativeHostsTest {
    private static final String JOB_SINK = "job-sink.knative-eventing";
    private static final String INGRESS = "broker-ingress.knative-eventing";
    private static final int MAX_BODY = 4 << 20;

    @RegisterExtension
    final Rig rig = new Rig();

    private Pod broker;

    @BeforeEach
    void serveTheTeam() throws IOException {
        broker = rig.newPod();
        setBroker(broker.address());
        rig.router.setTable(Routes.table(Routes.route(
                "logger-kn-jobsink", List.of(), Routes.everything(List.of(), new Backend("app", "app", 1)))));
    }

    @ParameterizedTest
    @CsvSource({
        "'', POST /team/logger",
        ".svc, POST /team/logger/",
        ".svc.cluster.local:80, GET /namespaces/team/name/logger/sources/a%2Fb/ids/%2E%2E"
    })
    void aJobSinksFunctionGetsThePathUnchanged(String suffix, String line) throws IOException {
        var client = send(JOB_SINK + suffix, line);
        var podsEnd = rig.pod.accept();

        assertThat(podsEnd.read().head().line()).isEqualTo(line + " HTTP/1.1");
        podsEnd.respond(202, "Location: /there", "Content-Length: 0");
        assertThat(client.read().head().values("Location")).containsExactly("/there");
    }

    @ParameterizedTest
    @CsvSource({"/team/other, no JobSink other", "/other/logger, no JobSink", "/, must be", "/team/logger/x, must be"})
    void anUnknownJobSinkOrABadPathIs400(String path, String text) throws IOException {
        var answer = send(JOB_SINK, "POST " + path).read();

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.body()).contains(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {JOB_SINK, INGRESS})
    void onlyTheInternalListenerServesThem(String host) throws IOException {
        for (var door : List.of(Door.HTTP, Door.BACKEND)) {
            var client = rig.connect(door).sendHead("POST /team/logger HTTP/1.1", "Host: " + host);
            assertThat(client.read().body()).startsWith("No function is served");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".svc", ".svc.cluster.local:80"})
    void anEventStreamsToItsBusWithoutOurOwnHeaders(String suffix) throws IOException {
        var client = send(
                        INGRESS + suffix,
                        "POST /team/default?x=1",
                        "Ce-Id: 1",
                        "Pinion-Origin: a",
                        "pinion-subscriber: b",
                        "Content-Length: 4")
                .send("bo");
        var brokersEnd = broker.accept();
        var head = brokersEnd.readHead();

        assertThat(head.line()).isEqualTo("POST /buses/default-kn-broker HTTP/1.1");
        assertThat(head.headers()).contains("Ce-Id: 1").noneMatch(header -> header.matches("(?i)pinion-.*"));
        assertThat(brokersEnd.read(2)).isEqualTo("bo");
        client.send("dy");
        assertThat(brokersEnd.read(2)).isEqualTo("dy");
        brokersEnd.respond(202, "Content-Length: 0");
        assertThat(client.read().status()).isEqualTo(202);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 405, 413, 429, 503})
    void theBrokersRefusalComesBackEvenBeforeTheBodyHasEnded(int status) throws IOException {
        var client = send(INGRESS, "POST /team/default", "Content-Length: 4");
        var brokersEnd = broker.accept();
        brokersEnd.readHead();
        brokersEnd.respond(status, "Retry-After: 7", "Content-Length: 4").send("why\n");
        var answer = client.read();

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).isEqualTo("why\n");
        assertThat(answer.head().values("Retry-After")).containsExactly("7");
        assertThat(client.send("body").request("GET /").read().status()).isEqualTo(404);
    }

    @Test
    void soDoesTheHandshakeOfWebhooks() throws IOException {
        var client = send(INGRESS, "OPTIONS /team/default");
        broker.takeRequest().respond(200, "Allow: POST, OPTIONS", "WebHook-Allowed-Origin: *", "Content-Length: 0");

        assertThat(client.read().head().headers()).contains("Allow: POST, OPTIONS", "WebHook-Allowed-Origin: *");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/team", "/team/a/dead", "/team/..", "/team/a%2Fdead", "/a.b/c", "/Team/a", "//a"})
    void nothingButTwoNamesLeadsToABroker(String path) throws IOException {
        assertThat(send(INGRESS, "POST " + path).read().status()).isEqualTo(400);
    }

    @Test
    void anUnknownBrokerIs404() throws IOException {
        assertThat(send(INGRESS, "POST /other/default").read().status()).isEqualTo(404);

        var client = send(INGRESS, "POST /team/other");
        broker.takeRequest().respond(404, "Content-Length: 0");
        var answer = client.read();
        assertThat(answer.status()).isEqualTo(404);
        assertThat(answer.body()).contains("no Broker other");
    }

    @Test
    void aBrokerThatDoesNotAnswerIs503() throws IOException {
        var client = send(INGRESS, "POST /team/default");
        broker.takeRequest().reset();
        assertThat(client.read().status()).isEqualTo(503);

        setBroker(rig.deadPod());
        assertThat(send(INGRESS, "POST /team/default").read().status()).isEqualTo(503);
    }

    @Test
    void aBodyThatIsTooLargeNeverEndsAtTheBroker() throws IOException {
        assertThat(send(INGRESS, "POST /team/default", "Content-Length: " + (MAX_BODY + 1))
                        .read()
                        .status())
                .isEqualTo(413);

        var client = send(INGRESS, "POST /team/default", "Transfer-Encoding: chunked");
        var sending = Rig.inBackground(
                () -> client.sendChunk("x".repeat(MAX_BODY + 1)).sendChunk(""));
        assertThat(broker.accept().readUntilClosed()).doesNotEndWith("\r\n0\r\n\r\n");
        assertThat(client.read().status()).isEqualTo(413);
        sending.join();
    }

    private void setBroker(SocketAddress address) {
        rig.router.setBrokers(
                namespace -> Future.succeededFuture(Optional.of(address).filter(unused -> namespace.equals("team"))));
    }

    private Wire send(String host, String line, String... headers) throws IOException {
        return rig.connect(Door.INTERNAL).sendHead(line + " HTTP/1.1\r\nHost: " + host, headers);
    }
}
