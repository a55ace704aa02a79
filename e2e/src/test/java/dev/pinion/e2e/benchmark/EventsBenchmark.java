package dev.pinion.e2e.benchmark;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.broker.BrokerMain;
import dev.pinion.e2e.broker.Configs;
import dev.pinion.e2e.broker.Daemon;
import dev.pinion.e2e.broker.Servers;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The broker beside a {@link MinimalLoop}, and under a backlog. wrk, NATS, the sink and the one that is measured share all processors. */
final class EventsBenchmark implements AutoCloseable {
    private static final int ROUNDS = 5;
    private static final int SECONDS = 6;
    private static final int WARM_UP_SECONDS = 25;
    private static final int BACKLOG = 300_000;
    private static final String EVENT = """
            wrk.method = "POST"
            wrk.body = '{"text": "' .. string.rep("x", 1012) .. '"}'
            for name, value in pairs({specversion = "1.0", id = "1", source = "/benchmark", type = "order", region = "r0"}) do
              wrk.headers["ce-" .. name] = value
            end
            wrk.headers["content-type"] = "application/json"
            """;

    private final Deque<Daemon> daemons = new ArrayDeque<>();
    private final Vertx vertx =
            Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1).setPreferNativeTransport(true));
    private final int sinkPort = Daemon.freePort();
    private final AtomicLong delivered = new AtomicLong();
    private volatile long lastDelivery;

    static void throughput(Verdicts verdicts) throws Exception {
        try (var benchmark = new EventsBenchmark()) {
            benchmark.openSink();
            var contenders = List.of(benchmark.minimalLoop(), benchmark.broker(1), benchmark.broker(100));
            for (var contender : contenders) {
                benchmark.rate(contender, WARM_UP_SECONDS);
            }
            var ofLoop = new ArrayList<Double>();
            var ofOne = new ArrayList<Double>();
            System.out.println("Events a second: minimal loop, broker, broker with 100 subscribers");
            for (int round = 0; round < ROUNDS; round++) {
                var rates = new ArrayList<Double>();
                for (var contender : contenders) {
                    rates.add(benchmark.rate(contender, SECONDS));
                }
                System.out.printf("  %8.0f %8.0f %8.0f%n", rates.toArray());
                ofLoop.add(rates.get(1) / rates.get(0));
                ofOne.add(rates.get(2) / rates.get(1));
            }
            verdicts.judge(
                    Median.of(ofLoop) >= 0.7,
                    "events: %.2f times the minimal loop (at least 0.7)".formatted(Median.of(ofLoop)));
            verdicts.judge(
                    Median.of(ofOne) >= 0.5,
                    "events: with 100 subscribers, %.2f times the rate with one (at least 0.5)"
                            .formatted(Median.of(ofOne)));
        }
    }

    static void backlog(Verdicts verdicts) throws Exception {
        try (var benchmark = new EventsBenchmark()) {
            var broker = benchmark.broker(1);
            long stored = 0;
            while (stored < BACKLOG) {
                stored += benchmark.send(broker, SECONDS);
            }
            benchmark.openSink();
            benchmark.awaitDeliveries(stored);
            long peak = new Server(broker.process(), broker.port).peakResidentMiB();
            verdicts.judge(
                    peak < RouterProcess.LIMIT_MIB,
                    "backlog: %d events stored and then delivered, with a peak of %d MiB (limit %d)"
                            .formatted(stored, peak, RouterProcess.LIMIT_MIB));
        }
    }

    @Override
    public void close() {
        daemons.forEach(Daemon::close);
        vertx.close().await();
    }

    /** From the first request until the sink has the last event. */
    private double rate(Daemon contender, int seconds) throws Exception {
        long before = delivered.get();
        long start = System.nanoTime();
        awaitDeliveries(before + send(contender, seconds));
        return (delivered.get() - before) * 1e9 / (lastDelivery - start);
    }

    private long send(Daemon to, int seconds) throws Exception {
        return Wrk.run(
                        command -> new ProcessBuilder(command).start(),
                        EVENT,
                        64,
                        seconds,
                        "http://" + to.address() + "/buses/default")
                .requests();
    }

    /** Requests that were under way when wrk ended are delivered too. */
    private void awaitDeliveries(long count) {
        await().atMost(Duration.ofMinutes(10))
                .until(() -> delivered.get() >= count && System.nanoTime() - lastDelivery > 300_000_000);
    }

    private void openSink() {
        vertx.createHttpServer()
                .requestHandler(request -> request.endHandler(unused -> {
                    delivered.incrementAndGet();
                    lastDelivery = System.nanoTime();
                    request.response().end();
                }))
                .listen(sinkPort, Daemon.LOOPBACK)
                .await();
    }

    /** The first subscriber matches. The others each want another region, by an attribute, a prefix, CESQL or CEL. */
    private Daemon broker(int subscribers) throws IOException {
        var selections = List.of(
                "attributes: {type: order, region: r%d}",
                "filters: [{prefix: {region: r%d}}]",
                "filters: [{cesql: \"region = 'r%d'\"}]",
                "condition: \"event.region == 'r%d'\"");
        var all = IntStream.range(0, subscribers)
                .mapToObj(i -> Configs.subscriber(
                        "s" + i,
                        "http://" + Daemon.LOOPBACK + ":" + sinkPort + "/",
                        "selection: {" + selections.get(i % selections.size()).formatted(i) + "}"))
                .toArray(JsonNode[]::new);
        return kept(BrokerMain.start(
                Configs.broker("buses: [" + Configs.bus(kept(Servers.jetStream()), "", all) + "]"), flags()));
    }

    private Daemon minimalLoop() throws IOException {
        var nats = kept(Servers.jetStream());
        var loop = kept(new Daemon());
        return loop.start(BrokerMain.java(flags(), MinimalLoop.class), loop.port, nats.port, sinkPort);
    }

    /** BROKER_FLAGS in the environment adds to them, for example to attach a profiler. */
    private static List<String> flags() throws IOException {
        var extra = Stream.of(System.getenv().getOrDefault("BROKER_FLAGS", "").split(" ", -1))
                .filter(flag -> !flag.isEmpty());
        return Stream.of(
                        RouterProcess.flagsOfImage().stream(),
                        Stream.of("-XX:MaxRAM=" + RouterProcess.LIMIT_MIB + "m"),
                        extra)
                .flatMap(flags -> flags)
                .toList();
    }

    private Daemon kept(Daemon daemon) {
        daemons.push(daemon);
        return daemon;
    }
}
