package dev.pinion.operator.knative;

import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.knative.Destination;
import dev.pinion.crds.knative.Selector;
import dev.pinion.operator.events.BrokerPods;
import dev.pinion.operator.events.Sinks;
import dev.pinion.operator.events.World;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a translation may ask of the cluster.
 *
 * @param namespaces the names of those that have certain labels
 * @param workloads those of a namespace that a SinkBinding could name, each with its pods' annotations as its own
 * @param admits whether the API server has MutatingAdmissionPolicies
 * @param image Pinion's own
 */
public record Scene(
        World world,
        java.util.function.Function<Selector, List<String>> namespaces,
        java.util.function.Function<String, List<HasMetadata>> workloads,
        boolean admits,
        BrokerPods.Image image) {
    /** The object that has been made as wanted. */
    <R extends Resource<?, ?>> Optional<R> live(Class<R> kind, R wanted) {
        return world.find(kind, wanted.namespace(), wanted.name())
                .filter(live -> Applied.isMarkedAs(wanted, live, Applied.MANAGER));
    }

    <R extends Resource<?, ?>> Outcome outcomeOf(Class<R> kind, R wanted) {
        return live(kind, wanted)
                .flatMap(Outcome::of)
                .orElse(Outcome.progressing("Starting", "Waiting for " + wanted.getKind() + " " + wanted.name() + "."));
    }

    /** Null for no destination, and for one that has no URL, which is noted. */
    @Nullable
    String urlOrNote(Resource<?, ?> holder, @Nullable Destination destination, String field, List<Outcome> noted) {
        return new Sinks(world, holder)
                .urlOrNote(
                        destination == null ? null : Json.MAPPER.convertValue(destination, Sink.class), field, noted);
    }
}
