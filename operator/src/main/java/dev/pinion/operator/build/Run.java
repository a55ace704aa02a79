package dev.pinion.operator.build;

import dev.pinion.crds.function.FunctionStatus;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One attempt at a build, as its Job or its BuildRun tells of it.
 *
 * @param message may quote a log, so it is {@link Redaction redacted} before it is shown
 * @param ended absent while it runs
 */
public record Run(
        HasMetadata object,
        BuildState state,
        String reason,
        String message,
        Optional<Instant> ended,
        String digest,
        Optional<FunctionStatus.Source> source) {
    private static final Pattern DIGEST = Pattern.compile("(?:^|@|digest = \")(sha256:[0-9a-f]{64})");

    /** {@code warnings} are the Events of the Job and of its pod. */
    public static Run of(Job job, Optional<Pod> pod, List<Event> warnings) {
        return new JobReader(job, pod, warnings).read();
    }

    public static Run of(BuildRun run) {
        return new BuildRunReader(run).read();
    }

    String name() {
        return object.getMetadata().getName();
    }

    Instant created() {
        return Instant.parse(object.getMetadata().getCreationTimestamp());
    }

    static Optional<String> digestIn(String text) {
        return DIGEST.matcher(text).results().map(found -> found.group(1)).findFirst();
    }
}
