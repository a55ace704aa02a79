package dev.pinion.operator.status;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The result of a pass over one resource.
 *
 * @param details the kind's own status fields and further conditions; without them the stored ones stay
 * @param awaitsOtherPasses whether it depends on a resource whose own first report is about to come, and brings another pass
 */
public record Report<T extends ResourceStatus>(Outcome outcome, Optional<T> details, boolean awaitsOtherPasses) {
    public Report(Outcome outcome, Optional<T> details) {
        this(outcome, details, false);
    }

    public static <T extends ResourceStatus> Report<T> of(Outcome outcome, T details) {
        return new Report<>(outcome, Optional.of(details));
    }

    /** For a spec that cannot be acted on: what already runs is left as it is. */
    public static <T extends ResourceStatus> Report<T> only(Outcome outcome) {
        return new Report<>(outcome, Optional.empty());
    }

    public Report<T> recheckingWithin(Optional<Duration> limit) {
        return new Report<>(outcome.recheckingWithin(limit.stream()), details, awaitsOtherPasses);
    }

    public Report<T> awaitingOtherPasses(boolean awaits) {
        return new Report<>(outcome, details, awaits);
    }

    /** A new resource's first words are left out if the next pass would replace them at once. That spares half of all writes. */
    public boolean isWorthStoringIn(Resource<?, T> resource) {
        return !awaitsOtherPasses || outcome.state() != Outcome.State.PROGRESSING || resource.wasReportedOn();
    }

    /** The whole status to store. A condition's time moves only when its status does. */
    public JsonNode toStatus(Resource<?, T> resource, Instant now) {
        var stored = resource.status().map(Json::tree).orElseGet(Json.MAPPER::createObjectNode);
        var status = (ObjectNode) details.map(Json::tree).orElseGet(stored::deepCopy);
        var generation = resource.getMetadata().getGeneration();

        var conditions = new LinkedHashMap<String, Condition>();
        outcome.conditions().forEach(condition -> conditions.put(condition.type(), condition));
        details.ifPresent(
                own -> own.conditions().forEach(condition -> conditions.putIfAbsent(condition.type(), condition)));
        status.put("observedGeneration", generation).set("conditions", Json.tree(conditions.values()));
        status.get("conditions").forEach(condition -> ((ObjectNode) condition).put("observedGeneration", generation));

        addTimes(status, stored, now.truncatedTo(ChronoUnit.SECONDS).toString());
        return status;
    }

    private static void addTimes(JsonNode node, JsonNode stored, String now) {
        node.forEachEntry((field, child) -> addTimes(child, stored.path(field), now));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            var item = node.get(i);
            if (item.has("status") && item.has("reason") && !item.has("lastTransitionTime")) {
                ((ObjectNode) item)
                        .put("lastTransitionTime", since(item, stored).orElse(now));
            }
            addTimes(item, stored.path(i), now);
        }
    }

    private static Optional<String> since(JsonNode condition, JsonNode storedConditions) {
        return storedConditions
                .valueStream()
                .filter(old -> old.path("type").equals(condition.get("type"))
                        && old.path("status").equals(condition.get("status")))
                .flatMap(old -> Stream.ofNullable(old.path("lastTransitionTime").textValue()))
                .findFirst();
    }
}
