package dev.pinion.broker;

import dev.pinion.broker.bus.Buses;
import dev.pinion.broker.bus.Selectors;
import dev.pinion.broker.delivery.AddressGuard;
import dev.pinion.broker.delivery.Budget;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.http.Listeners;
import dev.pinion.broker.jetstream.JetStreamStore;
import dev.pinion.broker.source.Sources;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.broker.TopicConfig;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The event data plane of one namespace. It knows nothing of Kubernetes: it does what it was last told. */
public final class Broker {
    private static final long TRY_SECONDS = 15;
    private static final long TOPIC_TENDING_MILLIS = 30_000;

    private final Vertx vertx;
    private final Loop loop;
    private final Shared shared;
    private final Leadership leadership;
    private final Buses buses;
    private final Sources sources;
    private final Parts<TopicConfig> topics = new Parts<>(TopicConfig::id, this::prepare);
    private final Listeners listeners;

    private Selectors compiled = Selectors.NONE;
    private Selectors selectors = Selectors.NONE;
    private BrokerConfig config = new BrokerConfig("", "", List.of(), List.of(), List.of(), List.of(), Map.of());
    private boolean leads;
    private boolean stopping;

    /** {@code reports} is told of every change in what the broker finds, and must not block. */
    public Broker(Leadership leadership, Consumer<BrokerReport> reports, MeterRegistry metrics) {
        this(leadership, reports, metrics, false);
    }

    public Broker(
            Leadership leadership, Consumer<BrokerReport> reports, MeterRegistry metrics, boolean allowLinkLocalSinks) {
        this.leadership = leadership;
        var options =
                new VertxOptions().setEventLoopPoolSize(1).setWorkerPoolSize(16).setPreferNativeTransport(true);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        vertx = Vertx.vertx(options);
        loop = new Loop(vertx.getOrCreateContext());
        var sinks = allowLinkLocalSinks ? AddressGuard.Rule.ANYWHERE : AddressGuard.Rule.SINK;
        shared = new Shared(
                loop,
                new Courier(vertx, AddressGuard.of(vertx, sinks)),
                new Findings(reports),
                metrics,
                Budget.ofHeldEvents());
        buses = new Buses(shared);
        sources = new Sources(shared, buses, leadership);
        listeners = new Listeners(shared, buses, sources);
    }

    public void listen(String host, int port, int consolePort) {
        loop.call(() -> listeners.listen(host, port, consolePort)).join();
    }

    /** Swaps the configuration whole. The result completes once every store has been tried. */
    public synchronized CompletableFuture<Void> configure(BrokerConfig changed) {
        compiled = compiled.of(changed);
        var itsSelectors = compiled;
        return loop.call(() -> {
            if (stopping && !changed.equals(config)) {
                buses.outdate();
            }
            config = changed;
            selectors = itsSelectors;
            var tried = converge();
            if (!stopping) {
                leadership.want(needsLeader(changed), leading -> loop.run(() -> lead(leading)));
            }
            return loop.within(Duration.ofSeconds(TRY_SECONDS), tried).otherwiseEmpty();
        });
    }

    /**
     * Stops without losing or repeating an event, if the deliveries under way end in time.
     *
     * @param notice how long to keep taking requests, while the cluster learns that this pod is leaving
     */
    public void stop(Duration notice, Duration limit) {
        loop.call(() -> {
                    stopping = true;
                    var leadersWork = Future.join(
                                    sources.stop(SourceConfig::runsOnOnePod),
                                    buses.drain(SubscriberConfig::needsLeader))
                            .onComplete(unused -> leadership.want(false, leading -> {}));
                    var quiet = Future.join(
                            leadersWork,
                            sources.stop(source -> true),
                            buses.drain(subscriber -> true),
                            topics.become(List.of()));
                    return Future.join(
                                    loop.after(notice.toMillis()).compose(unused -> listeners.close(limit)),
                                    loop.within(limit, quiet))
                            .transform(unused -> buses.close());
                })
                .join();
        vertx.close().await();
    }

    private void lead(boolean leading) {
        leads = leading;
        converge();
    }

    private Future<Void> converge() {
        if (stopping) {
            return Future.succeededFuture();
        }
        var tried = buses.configure(config, selectors, leads);
        sources.configure(config, leads);
        topics.become(config.topics());
        return tried;
    }

    private Parts.Part prepare(TopicConfig topic) {
        var voice = shared.findings().of(topic.id(), topic);
        var routine = new Routine(
                loop,
                () -> JetStreamStore.prepare(loop, config.namespace(), topic)
                        .onComplete(
                                unused -> voice.accept(Health.WELL),
                                failure -> voice.accept(Trouble.healthOf(failure, "StoreRefused"))),
                TOPIC_TENDING_MILLIS,
                2000);
        routine.now();
        return () -> {
            routine.stop();
            voice.close();
            return Future.succeededFuture();
        };
    }

    private static boolean needsLeader(BrokerConfig config) {
        return config.sources().stream().anyMatch(SourceConfig::runsOnOnePod)
                || config.buses().stream()
                        .flatMap(bus -> bus.subscribers().stream())
                        .anyMatch(SubscriberConfig::needsLeader);
    }
}
