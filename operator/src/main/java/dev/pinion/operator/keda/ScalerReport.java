package dev.pinion.operator.keda;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.operator.plan.AddOnResource;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Event;
import java.util.List;
import java.util.Optional;

/** What KEDA says of a function's scalers. It bears on the Function and not on a version, whose pods may be sound. */
public final class ScalerReport {
    public static final Outcome MISSING = Outcome.stalled(
            "KedaMissing", "spec.serving.scaleOptions.keda.triggers needs KEDA, which is not installed. Install it.");

    private static final Outcome WAITING =
            Outcome.progressing("WaitingForKeda", "Waiting for KEDA to accept the function's scaler.");

    private ScalerReport() {}

    /**
     * Why KEDA does not scale a version, if it does not.
     *
     * @param scaler absent until the version has one
     * @param failures KEDA's Events for it; its conditions say only that a trigger fails, and not why
     */
    public static Optional<Outcome> hindrance(Optional<? extends AddOnResource> scaler, List<Event> failures) {
        if (scaler.isEmpty()) {
            return Optional.of(WAITING);
        }
        var ready = readiness(scaler.get());
        var status = ready.path("status").asText();
        var reason = ready.path("reason").asText();
        if (status.equals("True")) {
            return Optional.empty();
        }
        if (!status.equals("False") && !reason.contains("Error")) {
            return Optional.of(WAITING);
        }
        var message = ready.path("message").asText();
        var cause = failures.stream()
                .max(Metadata.OLDEST_FIRST)
                .map(Event::getMessage)
                .filter(text -> !message.contains(text))
                .map(text -> ": " + text);
        return Optional.of(Outcome.stalled(
                "ScalerFailed",
                "KEDA says of " + scaler.get().getKind() + " " + scaler.get().name() + ": " + message
                        + cause.orElse("")));
    }

    public static JsonNode readiness(AddOnResource scaler) {
        return scaler.status()
                .path("conditions")
                .valueStream()
                .filter(condition -> condition.path("type").asText().equals(Condition.READY))
                .findFirst()
                .orElseGet(Json.MAPPER::missingNode);
    }
}
