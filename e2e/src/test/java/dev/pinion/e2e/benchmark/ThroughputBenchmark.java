package dev.pinion.e2e.benchmark;

import dev.pinion.e2e.benchmark.RouterMain.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Requests a second on one core: the router beside HAProxy, and with a thousand routes beside one. */
final class ThroughputBenchmark {
    private static final int CONNECTIONS = 64;
    private static final int WARM_UP_REQUESTS = 1_000_000;
    private static final int MOST_WARM_UP_RUNS = 45;
    private static final int ROUNDS = 9;
    private static final int SECONDS = 2;

    private record Sample(double rate, double processorMicros) {}

    private interface Preparation {
        void run() throws IOException;
    }

    private record Contender(String name, Server server, Preparation preparation, List<Sample> samples) {
        Contender(String name, Server server, Preparation preparation) {
            this(name, server, preparation, new ArrayList<>());
        }

        Sample measure() throws IOException, InterruptedException {
            preparation.run();
            var before = server.processorTime();
            var result = Wrk.run(server, CONNECTIONS, SECONDS);
            return new Sample(
                    result.rate(), server.processorTime().minus(before).toNanos() / 1e3 / result.requests());
        }

        void print() {
            var rates = samples.stream().mapToDouble(Sample::rate).summaryStatistics();
            System.out.printf(
                    "%-22s %,7.0f requests/s (%,.0f to %,.0f), %.1f us of processor each%n",
                    name,
                    Median.of(samples.stream().mapToDouble(Sample::rate)),
                    rates.getMin(),
                    rates.getMax(),
                    Median.of(samples.stream().mapToDouble(Sample::processorMicros)));
        }

        /** Round by round, since the machine's speed drifts. */
        double ratioTo(Contender other, ToDoubleFunction<Sample> figure) {
            return Median.of(IntStream.range(0, samples.size())
                    .mapToDouble(round ->
                            figure.applyAsDouble(samples.get(round)) / figure.applyAsDouble(other.samples.get(round))));
        }
    }

    private ThroughputBenchmark() {}

    static void run(Verdicts verdicts) throws IOException, InterruptedException {
        System.out.printf("%nThroughput: %d connections, medians of %d rounds of %d s%n", CONNECTIONS, ROUNDS, SECONDS);
        // One JVM serves all layouts: two that compile the same code differ by more than the margin.
        try (var origin = Haproxy.origin();
                var yardstick = Haproxy.proxyTo(origin);
                var router = RouterProcess.start(origin.port, 0)) {
            var haproxy = new Contender("HAProxy", yardstick, () -> {});
            var one = new Contender("router, one route", router, () -> router.load(Layout.ONE_ROUTE));
            var hosts = new Contender("router, 1,000 hosts", router, () -> router.load(Layout.MANY_HOSTS));
            var paths = new Contender("router, 1,000 paths", router, () -> router.load(Layout.MANY_PATHS));
            warmUp(List.of(one, hosts, paths));
            var all = List.of(haproxy, one, hosts, paths);
            for (int round = 0; round < ROUNDS; round++) {
                for (var contender : all) {
                    contender.samples.add(contender.measure());
                }
            }
            all.forEach(Contender::print);
            compare(verdicts, one, haproxy, 0.8);
            compare(verdicts, hosts, one, 0.95);
            compare(verdicts, paths, one, 0.95);
        }
    }

    /** By requests rather than by time, since on a busy machine the compiler needs longer. */
    private static void warmUp(List<Contender> contenders) throws IOException, InterruptedException {
        double requests = 0;
        for (int run = 0; run < MOST_WARM_UP_RUNS && requests < WARM_UP_REQUESTS; run++) {
            requests += contenders.get(run % contenders.size()).measure().rate() * SECONDS;
        }
        if (requests < WARM_UP_REQUESTS) {
            System.out.printf("The machine is too busy for sound figures: %,.0f requests of warm-up.%n", requests);
        }
    }

    /** The load's core may be the first to fill, which would flatter the rate. So the worse ratio counts. */
    private static void compare(Verdicts verdicts, Contender contender, Contender yardstick, double target) {
        double byRate = contender.ratioTo(yardstick, Sample::rate);
        double byProcessor = yardstick.ratioTo(contender, Sample::processorMicros);
        verdicts.judge(
                Math.min(byRate, byProcessor) >= target,
                "%s / %s: %.2f by rate, %.2f by processor time; the target is %.2f"
                        .formatted(contender.name, yardstick.name, byRate, byProcessor, target));
    }
}
