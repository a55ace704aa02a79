package dev.pinion.e2e.benchmark;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warm calls to each runtime, beside its own HTTP server with a fixed answer. */
final class RuntimesBenchmark {
    private static final int CONNECTIONS = 16;
    private static final int ROUNDS = 9;
    private static final int SECONDS = 2;
    private static final double TARGET = 0.7;

    private record Language(
            String name,
            String runtime,
            String baseline,
            String handler,
            Map<String, String> files,
            int warmUpSeconds) {}

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static List<Language> languages() throws IOException {
        var java = JAVA + " " + String.join(" ", RouterProcess.flagsIn("runtimes/java/Dockerfile"));
        return List.of(
                new Language(
                        "Python",
                        "python3 runtimes/python/pinion_runtime",
                        "python3 runtimes/python/fixtures/baseline.py",
                        "main.f",
                        Map.of("main.py", "def f(event, context): return 'hello'"),
                        2),
                new Language(
                        "Node.js",
                        "node runtimes/nodejs/src/main.js",
                        "node runtimes/nodejs/fixtures/baseline.js",
                        "main.f",
                        Map.of("main.js", "exports.f = () => 'hello';"),
                        5),
                new Language(
                        "Java",
                        java + " -jar runtimes/java/target/pinion-runtime.jar",
                        java + " runtimes/java/fixtures/Baseline.java",
                        "Main.f",
                        Map.of(
                                "Main.java",
                                "public class Main { public String f(io.kubeless.Event e, io.kubeless.Context c) { return \"hello\"; } }"),
                        25));
    }

    private RuntimesBenchmark() {}

    static void run(Verdicts verdicts) throws IOException, InterruptedException {
        System.out.printf("%nRuntimes: %d connections, medians of %d rounds of %d s%n", CONNECTIONS, ROUNDS, SECONDS);
        for (var language : languages()) {
            var source = Files.writeString(
                    Files.createTempFile("source", ".json"),
                    Json.canonical(Map.of("handler", language.handler, "files", language.files)));
            try (var runtime = start(language.runtime, source);
                    var baseline = start(language.baseline, source)) {
                compare(language, runtime, baseline, verdicts);
            } finally {
                Files.delete(source);
            }
        }
    }

    private static void compare(Language language, Server runtime, Server baseline, Verdicts verdicts)
            throws IOException, InterruptedException {
        Wrk.run(runtime, CONNECTIONS, language.warmUpSeconds);
        Wrk.run(baseline, CONNECTIONS, language.warmUpSeconds);
        var calls = new double[ROUNDS];
        var fixed = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            calls[round] = Wrk.run(runtime, CONNECTIONS, SECONDS).rate();
            fixed[round] = Wrk.run(baseline, CONNECTIONS, SECONDS).rate();
        }
        double ratio = Median.of(IntStream.range(0, ROUNDS).mapToDouble(round -> calls[round] / fixed[round]));
        verdicts.judge(
                ratio >= TARGET,
                "%s: %,.0f calls/s, %,.0f with a fixed answer: %.2f; the target is %.2f"
                        .formatted(
                                language.name,
                                Median.of(DoubleStream.of(calls)),
                                Median.of(DoubleStream.of(fixed)),
                                ratio,
                                TARGET));
    }

    private static Server start(String command, Path source) throws IOException, InterruptedException {
        int port = Server.freePort();
        var variables = Stream.of(
                "env",
                "PORT=" + port,
                "PINION_ADMIN_PORT=" + Server.freePort(),
                "PINION_ADDRESS=" + Server.LOOPBACK,
                "PINION_MEMORY_LIMIT=" + (512 << 20),
                "PINION_SOURCE=" + source);
        return new Server(
                Core.PROXY.start(
                        Stream.concat(variables, Stream.of(command.split(" "))).toList()),
                port);
    }
}
