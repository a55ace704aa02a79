package dev.pinion.operator.events;

import dev.pinion.crds.Resource;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The plans of one namespace's Triggers, EventSources and async calls.
 *
 * @param unplanned how the ids begin of those that cannot be read or planned; they keep what they had
 */
record Tenancy(
        String namespace,
        List<TriggerPlan> triggers,
        List<SourcePlan> sources,
        List<CallsPlan> calls,
        List<String> unplanned) {
    static Tenancy of(World world, String namespace) {
        var unplanned = new ArrayList<String>();
        return new Tenancy(
                namespace,
                plans(
                        world.all(Trigger.class, namespace),
                        trigger -> TriggerPlan.of(trigger, world),
                        trigger -> unplanned.add(TriggerPlan.idPrefix(trigger))),
                plans(
                        world.all(EventSource.class, namespace),
                        source -> SourcePlan.of(source, world),
                        source -> unplanned.add(SourceEntry.idPrefix(source))),
                plans(
                                world.all(dev.pinion.crds.function.Function.class, namespace),
                                function -> CallsPlan.of(function, world),
                                function -> unplanned.add(CallsPlan.idPrefix(function)))
                        .stream()
                        .flatMap(Optional::stream)
                        .toList(),
                unplanned);
    }

    /** Whether a Trigger or an EventSource is among the unplanned. */
    boolean hasUnplannedEvents() {
        return unplanned.stream().anyMatch(id -> !id.startsWith(CallsPlan.ID_KIND));
    }

    boolean isUnplanned(String id) {
        return unplanned.stream().anyMatch(id::startsWith);
    }

    Stream<TriggerPlan> triggersOn(BusPlan bus) {
        return triggers.stream().filter(plan -> isOn(plan.bus(), bus));
    }

    /** Of the {@code earlier} ones, those of the unplanned stay. */
    List<SubscriberConfig> subscribersOn(BusPlan bus, List<SubscriberConfig> earlier) {
        return Stream.of(
                        triggersOn(bus).flatMap(plan -> plan.subscribers().stream()),
                        sources.stream()
                                .filter(plan -> isOn(plan.bus(), bus))
                                .flatMap(plan -> plan.subscriber().stream()),
                        calls.stream()
                                .filter(plan -> isOn(plan.bus(), bus))
                                .flatMap(plan -> plan.subscribers().stream()),
                        earlier.stream().filter(old -> isUnplanned(old.id())))
                .flatMap(subscribers -> subscribers)
                .toList();
    }

    private boolean isOn(Optional<BusPlan> used, BusPlan bus) {
        return used.filter(found -> found.id(namespace).equals(bus.id(namespace)))
                .isPresent();
    }

    /** One odd resource must not hold up the others. Its own pass meets the same failure, and reports it. */
    private static <R extends Resource<?, ?>, P> List<P> plans(
            List<R> resources, Function<R, P> plan, Consumer<R> otherwise) {
        var plans = new ArrayList<P>();
        for (var resource : resources) {
            try {
                if (resource.unreadable().isEmpty()) {
                    plans.add(plan.apply(resource));
                } else {
                    otherwise.accept(resource);
                }
            } catch (KubernetesClientException e) {
                throw e;
            } catch (RuntimeException | StackOverflowError e) {
                otherwise.accept(resource);
            }
        }
        return plans;
    }
}
