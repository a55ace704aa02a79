package dev.pinion.cli.status;

import dev.pinion.cli.cluster.Outcomes;
import dev.pinion.crds.Resource;
import dev.pinion.operator.status.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One object, how it stands, and the objects that it consists of or depends on. */
record Part(
        String kind, String name, Outcome.State state, String reason, String message, String detail, List<Part> parts) {
    static Part of(Resource<?, ?> resource, String detail, List<Part> parts) {
        return of(resource.getKind(), resource.name(), Outcome.of(resource).orElse(Outcomes.UNSEEN), detail, parts);
    }

    static Part of(String kind, String name, Outcome outcome, String detail, List<Part> parts) {
        return new Part(kind, name, outcome.state(), outcome.reason(), outcome.message(), detail, parts);
    }

    /** Where the trouble begins: a part passes its reason up, so it is the deepest one that has the whole's. */
    Optional<Part> firstCause() {
        if (state == Outcome.State.STALLED || state == Outcome.State.PROGRESSING) {
            return causesInParts()
                    .filter(cause -> cause.reason.equals(reason))
                    .findFirst()
                    .or(() -> Optional.of(this));
        }
        return causesInParts().min(Comparator.comparing(cause -> cause.state != Outcome.State.STALLED));
    }

    /** A pod's trouble counts only once its version reports it, which has the whole message. */
    private Stream<Part> causesInParts() {
        return parts.stream().filter(part -> !part.kind.equals("Pod")).flatMap(part -> part.firstCause().stream());
    }
}
