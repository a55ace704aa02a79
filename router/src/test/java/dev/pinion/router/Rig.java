package dev.pinion.router;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.route.RouteTable.Entrance;
import dev.pinion.crds.route.RouteTable.Host;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.proxy.Spans;
import dev.pinion.router.scaling.Peer;
import dev.pinion.router.scaling.Step;
import dev.pinion.router.table.Door;
import dev.pinion.router.warm.WarmPod;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.SocketAddress;
import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.function.Executable;

/**
 * A router on free loopback ports, with one route that leads {@link #HOST} to one pod on every listener. After each
 * test it checks that the router counts no request against a pod.
 */
final class Rig implements BeforeEachCallback, AfterEachCallback {
    static final String HOST = "app.test";
    static final String LOOPBACK = "127.0.0.1";
    static final int SOCKET_BUFFER = 128 * 1024;
    /** Only a failing test waits this long. */
    static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final Backend APP = new Backend("app", "app", 1);
    private static final Vertx CLIENTS = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));

    final MeterRegistry metrics = new SimpleMeterRegistry();
    private final List<Closeable> opened = new CopyOnWriteArrayList<>();
    private final int threads;
    /** What the router asked the cluster to do. */
    final List<Step> steps = new CopyOnWriteArrayList<>();

    final RecordingDepot depot = new RecordingDepot();

    private final Spans spans;
    Ports ports;
    private HttpClientAgent http2;
    private CompletableFuture<Void> drained;
    Router router;
    Pod pod;

    /** With one thread, so that a test knows which connection to the pod is used next. */
    Rig() {
        this(1);
    }

    Rig(int threads) {
        this(threads, Spans.NONE);
    }

    Rig(int threads, Spans spans) {
        this.spans = spans;
        this.threads = threads;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        pod = newPod();
        try (var http = reservePort();
                var https = reservePort();
                var backend = reservePort();
                var internal = reservePort();
                var peer = reservePort();
                var reports = reservePort();
                var keda = reservePort()) {
            ports = new Ports(
                    LOOPBACK,
                    http.getLocalPort(),
                    https.getLocalPort(),
                    backend.getLocalPort(),
                    internal.getLocalPort(),
                    peer.getLocalPort(),
                    reports.getLocalPort(),
                    keda.getLocalPort());
        }
        router = new Router(ports, threads, (workload, step) -> steps.add(step), depot, metrics, spans);
        router.start();
        route(APP);
        setPods("app", pod.address());
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        try {
            if (http2 != null) {
                result(http2.close());
            }
            for (var closeable : opened) {
                closeable.close();
            }
            awaitInFlight(0);
            awaitWaiting(0);
        } finally {
            (drained == null ? drain(Duration.ZERO, Duration.ZERO) : drained).get(PATIENCE.toSeconds(), SECONDS);
        }
    }

    void route(Backend... backends) {
        route(List.of(), backends);
    }

    void filter(Filter filter) {
        route(List.of(filter), APP);
    }

    void setPods(String service, SocketAddress... addresses) {
        router.setWorkload(Workloads.of(service, Workloads.policy(""), addresses.length, Workloads.ready(addresses)));
    }

    /** With these members in the policy. */
    void setWorkload(String policy, int replicas, List<PodState> pods) {
        router.setWorkload(Workloads.of("app", Workloads.policy(policy), replicas, pods));
    }

    /** So that a request is soon given up. */
    void setHopelessPods(SocketAddress... addresses) {
        setWorkload("requestTimeoutMillis: 1", 1, Workloads.ready(addresses));
    }

    Peer asPeer(String name) {
        return new Peer(
                name,
                SocketAddress.inetSocketAddress(ports.peer(), LOOPBACK),
                SocketAddress.inetSocketAddress(ports.reports(), LOOPBACK),
                true,
                name);
    }

    void awaitWaiting(int requests) {
        await().until(() -> metrics.get("pinion.router.waiting").gauge().value() == requests);
    }

    /** Makes these the vacant pods of the pool {@code python}; each stands for a runtime's second port. */
    void setWarmPods(SocketAddress... addresses) {
        router.warmPods().setKey("key");
        router.warmPods()
                .set(
                        "team",
                        "python",
                        Stream.of(addresses)
                                .map(address -> new WarmPod(
                                        "team", "warm-" + address.port(), "uid-" + address.port(), "1", address))
                                .toList());
    }

    Pod newPod() throws IOException {
        return closeLater(new Pod());
    }

    /** An address that refuses connections. */
    SocketAddress deadPod() throws IOException {
        return SocketAddress.inetSocketAddress(closeLater(reservePort()).getLocalPort(), LOOPBACK);
    }

    Wire connect() throws IOException {
        return connect(Door.HTTP);
    }

    Wire connect(Door door) throws IOException {
        return new Wire(socket(door));
    }

    Socket socket(Door door) throws IOException {
        var socket = closeLater(new Socket());
        socket.setReceiveBufferSize(SOCKET_BUFFER);
        socket.connect(loopback(ports.of(door)));
        return socket;
    }

    /** The two ends of an open WebSocket. */
    record Tunnel(Wire client, Wire pod) {}

    Tunnel webSocket() throws IOException {
        var client = connect().request("GET /", "Connection: Upgrade", "Upgrade: websocket");
        var podsEnd = pod.takeRequest().respond(101, "Connection: Upgrade", "Upgrade: websocket");
        assertThat(client.readHead().status()).isEqualTo(101);
        return new Tunnel(client, podsEnd);
    }

    /** For clients that take their Host from the address. */
    URI uri() {
        return URI.create("http://" + LOOPBACK + ":" + ports.http() + "/");
    }

    /** Opens a stream on the test's one HTTP/2 connection, made with prior knowledge. */
    HttpClientRequest http2(HttpMethod method, String target) throws TimeoutException {
        return http2(Door.HTTP, method, target);
    }

    HttpClientRequest http2(Door door, HttpMethod method, String target) throws TimeoutException {
        if (http2 == null) {
            http2 = CLIENTS.createHttpClient(new HttpClientOptions()
                    .setProtocolVersion(HttpVersion.HTTP_2)
                    .setHttp2ClearTextUpgrade(false));
        }
        return result(http2.request(method, ports.of(door), LOOPBACK, target)).exceptionHandler(unused -> {});
    }

    CompletableFuture<Void> drain(Duration notice, Duration limit) {
        drained = inBackground(() -> router.drain(notice, limit));
        return drained;
    }

    void awaitInFlight(int requests) {
        await().untilAsserted(() -> assertThat(
                        metrics.get("pinion.router.in.flight").gauge().value())
                .as("requests counted against pods")
                .isEqualTo(requests));
    }

    void awaitClosed(Door door) {
        await().untilAsserted(
                        () -> assertThatThrownBy(() -> socket(door).close()).isInstanceOf(ConnectException.class));
    }

    static InetSocketAddress loopback(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getAllByName(LOOPBACK)[0], port);
    }

    static ConditionFactory await() {
        return Awaitility.await().atMost(PATIENCE).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5));
    }

    /** Those that have an answer, once any has. */
    static List<Wire> awaitAnswered(List<Wire> clients) {
        var answered = new ArrayList<Wire>();
        await().until(() -> {
            for (var client : clients) {
                if (client.in().available() > 0) {
                    answered.add(client);
                }
            }
            return !answered.isEmpty();
        });
        return answered;
    }

    static <T> T result(Future<T> future) throws TimeoutException {
        return future.await(PATIENCE.toSeconds(), SECONDS);
    }

    static CompletableFuture<Void> inBackground(Executable work) {
        var done = new CompletableFuture<Void>();
        var thread = new Thread(() -> {
            try {
                work.execute();
                done.complete(null);
            } catch (Throwable e) {
                done.completeExceptionally(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        return done;
    }

    private void route(List<Filter> filters, Backend... backends) {
        var hosts = Stream.of(Entrance.values())
                .flatMap(entrance -> Stream.of(new Host(HOST, entrance), new Host(LOOPBACK, entrance)))
                .toList();
        router.setTable(Routes.table(Routes.route("app", hosts, Routes.everything(filters, backends))));
    }

    private <T extends Closeable> T closeLater(T closeable) {
        opened.add(closeable);
        return closeable;
    }

    private static Socket reservePort() throws IOException {
        var socket = new Socket();
        socket.bind(loopback(0));
        return socket;
    }
}
