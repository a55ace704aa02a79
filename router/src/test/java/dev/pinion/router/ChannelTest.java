package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.router.proxy.ChannelGuard;
import dev.pinion.router.scaling.Step;
import dev.pinion.router.table.Door;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.HostAndPort;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The app channel of a shared daprd. */
class ChannelTest {
    private static final String HOST = "Host: events.team.svc.cluster.local:80";
    private static final String TOKEN = "dapr-api-token: secret";

    @RegisterExtension
    final Rig rig = new Rig();

    @BeforeEach
    void openChannel() {
        rig.router.setTable(Routes.table(Routes.channel("events", "app", DaprTokens.hash("secret"))));
    }

    private Wire post(String... headers) throws IOException {
        return rig.connect(Door.INTERNAL)
                .sendHead(
                        "POST /tick HTTP/1.1",
                        Stream.concat(Stream.of(HOST, "Content-Length: 0"), Stream.of(headers))
                                .toArray(String[]::new));
    }

    /** Whether the router lets a gRPC call through. It has no pod to send it to, so an admitted one waits. */
    private boolean admitsGrpc(String method) throws Exception {
        rig.setWorkload("", 0, List.of());
        var request = rig.http2(Door.INTERNAL, HttpMethod.POST, "/dapr.proto.runtime.v1.AppCallback/" + method)
                .authority(HostAndPort.create("events.team", 80))
                .putHeader("content-type", "application/grpc");
        var answer = request.send();
        Rig.await()
                .until(() -> answer.isComplete()
                        || rig.metrics.get("pinion.router.waiting").gauge().value() == 1);
        if (answer.isComplete()) {
            assertThat(answer.result().getHeader("grpc-status")).isEqualTo("7");
            return false;
        }
        request.reset();
        rig.awaitWaiting(0);
        return true;
    }

    @Test
    void onlyTheRightTokenPasses() throws IOException {
        rig.pod.answering("done");
        rig.router.setDaprds("team/app", new ChannelGuard.Daprds(Set.of(Rig.LOOPBACK), true));

        assertThat(post(TOKEN).read().body()).isEqualTo("done");
        assertThat(post("dapr-api-token: guess").read().status()).isEqualTo(403);
        assertThat(post().read().status()).as("HTTP always carries the token").isEqualTo(403);
    }

    @Test
    void grpcWithNoTokenPassesOnlyFromTheFunctionsOwnDaprd() throws Exception {
        rig.router.setDaprds("team/other", new ChannelGuard.Daprds(Set.of(Rig.LOOPBACK), true));
        rig.router.setDaprds("team/app", new ChannelGuard.Daprds(Set.of("127.0.0.2"), false));
        assertThat(admitsGrpc("OnTopicEvent")).isFalse();
        assertThat(admitsGrpc("ListInputBindings")).isFalse();

        rig.router.setDaprds("team/app", new ChannelGuard.Daprds(Set.of(Rig.LOOPBACK), false));
        assertThat(admitsGrpc("OnTopicEvent")).isTrue();
    }

    @Test
    void aDaprdWhoseAddressIsNotKnownYetMayOnlyAskForTheSubscriptions() throws Exception {
        rig.router.setDaprds("team/app", new ChannelGuard.Daprds(Set.of(), true));

        assertThat(admitsGrpc("ListTopicSubscriptions")).isTrue();
        assertThat(admitsGrpc("OnBindingEvent")).isFalse();
    }

    @Test
    void anEventWakesTheFunctionAndOutwaitsTheRequestTimeout() throws IOException {
        var other = Routes.route(
                "app",
                List.of(new RouteTable.Host(Rig.HOST, RouteTable.Entrance.HTTP)),
                Routes.everything(List.of(), new RouteTable.Backend("app", "app", 1)));
        rig.router.setTable(Routes.table(other, Routes.channel("events", "app", DaprTokens.hash("secret"))));
        rig.setWorkload("requestTimeoutMillis: 1", 0, List.of());

        var event = post(TOKEN);
        rig.awaitWaiting(1);
        assertThat(rig.connect().request("GET /").read().status())
                .as("a later request")
                .isEqualTo(503);
        assertThat(rig.steps).contains(new Step(1, Map.of()));

        rig.setPods("app", rig.pod.answering("done").address());
        assertThat(event.read().body()).isEqualTo("done");
    }

    @Test
    void eventsGoToTheirOwnPortWhereThereIsOne() throws IOException {
        var listener = rig.newPod().answering("event");
        rig.setWorkload(
                "events: {port: " + listener.address().port() + "}",
                1,
                Workloads.ready(rig.pod.answering("request").address()));

        assertThat(post(TOKEN).read().body()).isEqualTo("event");
    }
}
