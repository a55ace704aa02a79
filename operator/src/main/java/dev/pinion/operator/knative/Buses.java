package dev.pinion.operator.knative;

import dev.pinion.crds.events.EventBus;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The EventBus behind a Broker, or behind a namespace's Channels. */
final class Buses {
    /** Knative's time to live. */
    private static final int MAX_HOPS = 255;

    private Buses() {}

    /** None if a bus of that name was written by a user, who so chooses the store. */
    static List<HasMetadata> wanted(Scene scene, String namespace, String name, @Nullable Integer eventTypeLimit) {
        return scene.world()
                        .busFor(namespace, name)
                        .filter(bus -> !Metadata.managed(bus))
                        .isPresent()
                ? List.of()
                : List.of(Fields.of("maxHops", MAX_HOPS)
                        .and("eventTypeLimit", eventTypeLimit)
                        .as(EventBus.class, namespace, name));
    }
}
