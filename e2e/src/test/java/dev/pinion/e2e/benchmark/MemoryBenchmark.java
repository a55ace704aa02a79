package dev.pinion.e2e.benchmark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/** The router's resident memory while it passes a huge body, and while one function is overloaded. */
final class MemoryBenchmark {
    private static final int KIB = 1024;
    private static final long HUGE_BODY = 1L << 30;
    private static final int CLIENTS = 2000;
    private static final int WARM_UP_SECONDS = 15;
    private static final int OVERLOAD_SECONDS = 20;
    /** For the clients to connect and fill the queue. */
    private static final int SETTLING_SECONDS = 5;

    private static final int SAMPLE_MILLIS = 100;
    private static final int SAMPLES_SHOWN = 10;
    /** What the second half of a run may add to the first and still be level. */
    private static final int LEVEL_MIB = 8;

    private final Verdicts verdicts;
    private final Vertx vertx;
    private final Server origin;
    private final RouterProcess router;

    private MemoryBenchmark(Verdicts verdicts, Vertx vertx, Server origin, RouterProcess router) {
        this.verdicts = verdicts;
        this.vertx = vertx;
        this.origin = origin;
        this.router = router;
    }

    static void run(Verdicts verdicts) throws Exception {
        System.out.printf("%nMemory: one router throughout, sized for a limit of %d MiB%n", RouterProcess.LIMIT_MIB);
        var vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
        try (var origin = Haproxy.origin();
                var router = RouterProcess.start(origin.port, SlowFunction.serve(vertx))) {
            router.load(RouterMain.Layout.SLOW_NEIGHBOUR);
            Wrk.run(router, 64, WARM_UP_SECONDS);
            printLatency("alone", Wrk.run(router, 1, 3));
            var benchmark = new MemoryBenchmark(verdicts, vertx, origin, router);
            benchmark.passHugeBody();
            benchmark.overload(16);
            benchmark.overload(1024);
        } finally {
            vertx.close().await();
        }
    }

    private void passHugeBody() throws Exception {
        var client = SlowFunction.client(vertx, router, 1);
        var answer = watch(
                "1 GiB each way", () -> SlowFunction.call(client, HUGE_BODY).await(2, MINUTES));
        client.close().await();
        if (!answer.equals(new SlowFunction.Answer(200, HUGE_BODY))) {
            throw new IOException("The body did not come back: " + answer);
        }
    }

    private void overload(int bodyKiB) throws Exception {
        try (var crowd = new Crowd(vertx, router, CLIENTS, (long) bodyKiB * KIB)) {
            var neighbour = watch("%,d clients with bodies of %,d KiB".formatted(CLIENTS, bodyKiB), () -> {
                SECONDS.sleep(SETTLING_SECONDS);
                return Wrk.run(router, 1, OVERLOAD_SECONDS - SETTLING_SECONDS);
            });
            System.out.println("        answers by status: " + crowd.outcomes());
            printLatency("meanwhile", neighbour);
            // The clients share a core with the neighbour and its caller. This shows how much of the delay is theirs.
            printLatency("meanwhile, with no router", Wrk.run(origin, 1, 3));
            if (!crowd.outcomes().keySet().equals(Set.of("200", "429"))) {
                throw new IOException("An overloaded function must give both 200 and 429, and nothing else");
            }
        }
    }

    /** Samples memory for as long as the work takes, and judges it. */
    private <T> T watch(String title, Callable<T> work) throws Exception {
        var task = new FutureTask<>(work);
        new Thread(task).start();
        var samples = new ArrayList<>(List.of(router.residentMiB()));
        do {
            Thread.sleep(SAMPLE_MILLIS);
            samples.add(router.residentMiB());
        } while (!task.isDone());
        var result = task.get();

        long peak = router.peakResidentMiB();
        long growth = Collections.max(samples) - Collections.max(samples.subList(0, samples.size() / 2));
        verdicts.judge(
                peak <= RouterProcess.LIMIT_MIB && growth <= LEVEL_MIB,
                "%s: at most %d MiB so far, and %d MiB added in the second half".formatted(title, peak, growth));
        System.out.printf(
                "        MiB over %.1f s: %s%n",
                samples.size() * SAMPLE_MILLIS / 1e3,
                IntStream.range(0, SAMPLES_SHOWN)
                        .mapToObj(step -> samples.get(step * (samples.size() - 1) / (SAMPLES_SHOWN - 1)))
                        .toList());
        return result;
    }

    private static void printLatency(String when, Wrk neighbour) {
        System.out.printf(
                "        the neighbour %s: p50 %.2f ms, p99 %.2f ms, %,.0f requests/s on one connection%n",
                when, neighbour.medianMicros() / 1e3, neighbour.p99Micros() / 1e3, neighbour.rate());
    }
}
