package dev.pinion.e2e.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** What one run of wrk measured. */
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

    interface Starter {
        Process start(List<String> command) throws IOException;
    }

    /** Calls {@link RouterMain#FAST}. */
    static Wrk run(Server server, int connections, int seconds) throws IOException, InterruptedException {
        var host = "wrk.headers['Host'] = '" + RouterMain.host(RouterMain.FAST) + "'\n";
        return run(
                Core.LOAD::start,
                host,
                connections,
                seconds,
                "http://" + Server.LOOPBACK + ":" + server.port + "/" + RouterMain.FAST + "/hello");
    }

    /** {@code request} is Lua that shapes the request. Throws if any failed. */
    static Wrk run(Starter starter, String request, int connections, int seconds, String url)
            throws IOException, InterruptedException {
        var script = Files.writeString(Files.createTempFile("wrk", ".lua"), request + SCRIPT);
        try {
            var process = starter.start(List.of(
                    "wrk",
                    "--threads=1",
                    "--connections=" + connections,
                    "--duration=" + seconds,
                    "--timeout=30",
                    "--script=" + script,
                    url));
            var output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("wrk failed:\n" + output);
            }
            var result = Json.MAPPER.readValue(output.substring(output.lastIndexOf('{')), Wrk.class);
            if (result.failures > 0 || result.requests == 0) {
                throw new IOException("Not every request was answered with success:\n" + output);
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
