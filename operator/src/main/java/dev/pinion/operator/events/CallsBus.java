package dev.pinion.operator.events;

import dev.pinion.crds.Json;
import dev.pinion.crds.events.BusSpec;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** Which bus stores async calls, and the one that the operator makes for a namespace that has none. */
final class CallsBus {
    private static final String USUAL = "default";

    /** Not the usual name, under which it would hide a later ClusterEventBus and be in the way of a later EventBus. */
    private static final String OWN = "pinion-async";

    private static final String LABEL = "pinion.dev/for-async-calls";

    private CallsBus() {}

    /** Once ours exists it stays in use, or a new bus of the usual name would strand the calls that wait. */
    static String nameFor(AsyncCalls async, String namespace, World world) {
        return Optional.ofNullable(async.eventBus())
                .orElseGet(() -> world.busFor(namespace, OWN).isEmpty()
                                && world.busFor(namespace, USUAL).isPresent()
                        ? USUAL
                        : OWN);
    }

    /** Ours, if it is among the buses {@code inUse} and nobody else has made one of its name. */
    static Optional<EventBus> wanted(Collection<String> inUse, String namespace, World world) {
        if (!inUse.contains(OWN)
                || world.busFor(namespace, OWN).filter(bus -> !isOurs(bus)).isPresent()) {
            return Optional.empty();
        }
        var bus = new EventBus();
        bus.setMetadata(Metadata.of(namespace, OWN, Map.of(LABEL, "true")));
        bus.setSpec(Json.MAPPER.convertValue(Map.of(), BusSpec.class));
        return Optional.of(bus);
    }

    static boolean isOurs(HasMetadata object) {
        return object.getMetadata().getLabels().containsKey(LABEL);
    }

    static boolean isComing(String name, String namespace, World world) {
        return name.equals(OWN) && world.busFor(namespace, OWN).isEmpty();
    }
}
