package dev.pinion.operator.status;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.EventBuilder;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

public final class Events {
    private Events() {}

    public static Event of(HasMetadata resource, String reason, Outcome outcome, Instant now) {
        var metadata = resource.getMetadata();
        var time = now.truncatedTo(ChronoUnit.SECONDS).toString();
        return new EventBuilder()
                .withNewMetadata()
                .withNamespace(
                        requireNonNullElse(metadata.getNamespace(), "default")) // Where those of cluster-wide kinds go.
                .withGenerateName(metadata.getName() + "-")
                .endMetadata()
                .withNewInvolvedObject()
                .withApiVersion(resource.getApiVersion())
                .withKind(resource.getKind())
                .withNamespace(metadata.getNamespace())
                .withName(metadata.getName())
                .withUid(metadata.getUid())
                .endInvolvedObject()
                .withType(outcome.isStalled() ? "Warning" : "Normal")
                .withReason(reason)
                .withMessage(outcome.message())
                .withCount(1)
                .withFirstTimestamp(time)
                .withLastTimestamp(time)
                .withNewSource("pinion", null)
                .build();
    }
}
