package dev.pinion.cli;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.jobs.JobSink;
import dev.pinion.broker.jobs.SinkPod;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.JobSinkConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "job-sink", hidden = true, description = "Make a Job of each event, as the pod of a JobSink does.")
final class JobSinkCommand implements Callable<Integer> {
    private static final Duration TIDY_EVERY = Duration.ofSeconds(30);

    /** The pod's grace period ends it sooner. */
    private static final Duration DRAIN = Duration.ofMinutes(5);

    @Override
    public Integer call() throws IOException, InterruptedException {
        var missing = Stream.of(JobSinkConfig.VARIABLE, "POD_NAMESPACE", "POD_NAME", "POD_UID")
                .filter(name -> variable(name).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            System.err.println("Set " + String.join(", ", missing) + ".");
            return 1;
        }
        var server = new ServerOptions();
        var sink = new JobSink(
                server.client(),
                Json.MAPPER.readValue(variable(JobSinkConfig.VARIABLE), JobSinkConfig.class),
                new SinkPod(variable("POD_NAMESPACE"), variable("POD_NAME"), variable("POD_UID")));
        try {
            sink.start("0.0.0.0", Integer.parseInt(requireNonNullElse(System.getenv("PORT"), "8080")), TIDY_EVERY);
        } catch (Refusal e) {
            System.err.println(e.getMessage()); // The pod's last words reach the status.
            return 1;
        }
        return server.runUntilStopped(() -> sink.stop(DRAIN));
    }

    private static String variable(String name) {
        return requireNonNullElse(System.getenv(name), "");
    }
}
