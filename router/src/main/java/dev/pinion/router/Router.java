package dev.pinion.router;

import dev.pinion.router.pods.Pool;
import dev.pinion.router.pods.Pools;
import dev.pinion.router.pods.Prober;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.proxy.BrokerFinder;
import dev.pinion.router.proxy.ChannelGuard;
import dev.pinion.router.proxy.Dispatcher;
import dev.pinion.router.proxy.DnsBrokerFinder;
import dev.pinion.router.proxy.Spans;
import dev.pinion.router.scaling.Autoscaler;
import dev.pinion.router.scaling.Peers;
import dev.pinion.router.scaling.Scaler;
import dev.pinion.router.table.RoutingTable;
import dev.pinion.router.warm.Depot;
import dev.pinion.router.warm.FeatherRuns;
import dev.pinion.router.warm.Lender;
import dev.pinion.router.warm.WarmPods;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.SocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The HTTP data plane. It knows nothing of Kubernetes: it serves what it was last given. */
public final class Router {
    private static final Logger log = LoggerFactory.getLogger(Router.class);

    private final Vertx vertx;
    private final Spans spans;
    private final Prober prober;
    private final WarmPods warmPods;
    private final Lender lender;
    private final Pools pools;
    private final ChannelGuard channels = new ChannelGuard();
    private final Autoscaler autoscaler;
    private final List<EventLoop> loops;
    private volatile RoutingTable table = new RoutingTable(List.of());
    private volatile Peers peers = Peers.unknown();
    private volatile BrokerFinder brokers;

    public Router(Ports ports, int threads, Scaler scaler, Depot depot, MeterRegistry metrics, Spans spans) {
        this.spans = spans;
        var options = new VertxOptions().setEventLoopPoolSize(threads).setPreferNativeTransport(true);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        vertx = Vertx.vertx(options);
        brokers = new DnsBrokerFinder(vertx, Path.of("/etc/resolv.conf"));
        prober = new Prober(vertx);
        warmPods = new WarmPods(vertx);
        lender = new Lender(vertx, warmPods, depot, metrics);
        var feather = new FeatherRuns(vertx, warmPods, depot);
        pools = new Pools(metrics, this::feed);
        autoscaler = new Autoscaler(pools, () -> peers, scaler, ports);
        loops = Stream.generate(() -> new EventLoop(
                        ports,
                        metrics,
                        context -> new Dispatcher(
                                context, () -> table, () -> peers, pools, channels, feather, this::findBroker, spans)))
                .limit(threads)
                .toList();
        metrics.gauge("pinion.router.routes", this, router -> router.table.size());
    }

    public void start() {
        loops.forEach(loop -> vertx.deployVerticle(loop).await());
        vertx.deployVerticle(autoscaler).await();
    }

    public void setTable(RoutingTable table) {
        this.table = table;
    }

    public void setWorkload(Workload workload) {
        pools.set(workload);
    }

    public void removeWorkload(String key) {
        pools.remove(key);
    }

    /** {@code function} is its namespace/name. */
    public void setDaprds(String function, ChannelGuard.Daprds daprds) {
        channels.set(function, daprds);
    }

    public WarmPods warmPods() {
        return warmPods;
    }

    public void setPeers(Peers peers) {
        this.peers = peers;
    }

    /** In place of the cluster's DNS. */
    public void setBrokers(BrokerFinder brokers) {
        this.brokers = brokers;
    }

    /** A certificate that cannot be read is left out, so that it takes no other with it. */
    public void setCertificates(List<Certificate> certificates) {
        var all = new PemKeyCertOptions();
        certificates.stream().filter(this::isUsable).forEach(certificate -> certificate.addTo(all));
        var usable = Optional.of(all).filter(options -> !options.getCertValues().isEmpty());
        loops.forEach(loop -> loop.useCertificates(usable).await());
    }

    /**
     * Stops without failing a request.
     *
     * @param notice how long to keep taking requests, while the cluster learns that this router is leaving
     * @param limit how long to wait, after that, for those in flight
     */
    public void drain(Duration notice, Duration limit) {
        loops.forEach(EventLoop::announceLeaving);
        vertx.timer(Math.max(1, notice.toMillis())).await();
        Future.join(loops.stream().map(loop -> loop.drain(limit)).toList()).await();
        autoscaler.takeLeaveOfKeda().await();
        vertx.close().await();
        spans.close();
    }

    private Future<Optional<SocketAddress>> findBroker(String namespace) {
        return brokers.find(namespace);
    }

    private void feed(Pool starved) {
        lender.lendIfNeeded(starved)
                .ifPresentOrElse(
                        headStart -> headStart.onSuccess(unused -> autoscaler.wake(starved)),
                        () -> autoscaler.wakeIfNeeded(starved));
        prober.probe(starved);
    }

    private boolean isUsable(Certificate certificate) {
        try {
            certificate.check(vertx);
            return true;
        } catch (Exception e) {
            log.error("Secret {} holds no usable certificate and key: {}", certificate.name(), e.getMessage());
            return false;
        }
    }
}
