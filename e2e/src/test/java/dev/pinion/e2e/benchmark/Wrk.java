package dev.pinion.e2e.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** What one run of wrk measured, calling {@link RouterMain#FAST}. */
record Wrk(long requests, long micros, long failures, long medianMicros, long p99Micros) {
    /** It defines no callback for each request or answer, which would slow wrk down. */
    private static final String SCRIPT = """
            function done(summary, latency)
              local e = summary.errors
              print(string.format('{"requests":%d,"micros":%d,"failures":%d,"medianMicros":%d,"p99Micros":%d}',
                summary.requests, summary.duration, e.connect + e.read + e.write + e.status + e.timeout,
                latency:percentile(50), latency:percentile(99)))
            end
            """;

    /** Throws if any request failed. */
    static Wrk run(Server server, int connections, int seconds) throws IOException, InterruptedException {
        var script = Files.writeString(Files.createTempFile("wrk", ".lua"), SCRIPT);
        try {
            var process = Core.LOAD.start(List.of(
                    "wrk",
                    "--threads=1",
                    "--connections=" + connections,
                    "--duration=" + seconds,
                    "--timeout=30",
                    "--script=" + script,
                    "--header=Host: " + RouterMain.host(RouterMain.FAST),
                    "http://" + Server.LOOPBACK + ":" + server.port + "/" + RouterMain.FAST + "/hello"));
            var output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("wrk failed:\n" + output);
            }
            var result = Json.MAPPER.readValue(output.substring(output.lastIndexOf('{')), Wrk.class);
            if (result.failures > 0 || result.requests == 0) {
                throw new IOException("Not every request was answered with 200:\n" + output);
            }
            return result;
        } finally {
            Files.delete(script);
        }
    }

    double rate() {
        return requests * 1e6 / micros;
    }
}
