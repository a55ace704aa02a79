package dev.pinion.operator.events;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.events.BusStatus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SeenType;
import dev.pinion.crds.events.SourceStatus;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.events.TriggerStatus;
import dev.pinion.crds.route.Addressable;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statuses of the event kinds. Ready means that the brokers have confirmed all that the plan asks of them. */
public record EventReports(World world, Function<String, BrokerState> brokers) {
    /** Stands for a part that the configuration lacks. No broker reports on it, so it is waited for. */
    private static final String UNWRITTEN = "not yet written";

    /** {@code others} are what the reconciler found. */
    public Report<BusStatus> of(BusPlan plan, Stream<Outcome> others) {
        var noted = new ArrayList<>(others.toList());
        plan.managed().flatMap(ManagedNats::unchangeable).ifPresent(noted::add);
        Hindrance.noting(noted, "", plan::start);
        bus(plan, plan.home(), "").ifPresent(noted::add);
        brokers.apply(plan.home()).obstacle().ifPresent(noted::add);
        var component = BusComponent.of(
                        world, plan.isOfCluster() ? "" : plan.home(), plan.bus().name())
                .map(BusComponent::name);
        var ready = plan.isOfCluster()
                ? "It serves every namespace that has no EventBus of this name."
                : "It takes events at " + plan.url() + ".";
        return Report.of(
                outcome(noted, ready),
                new BusStatus(0, List.of(), new Addressable(plan.url()), component.orElse(null), eventTypes(plan)));
    }

    /** The status is their only lasting record, so those that it has come first. */
    private List<SeenType> eventTypes(BusPlan plan) {
        var kept = plan.bus().status().stream().flatMap(status -> status.eventTypes().stream());
        var reported = brokers.apply(plan.home()).reports().stream()
                .flatMap(report -> report.eventTypes().getOrDefault(plan.id(plan.home()), List.of()).stream());
        return Stream.concat(kept, reported)
                .filter(SeenType::fits)
                .distinct()
                .limit(requireNonNullElse(plan.spec().eventTypeLimit(), 0))
                .sorted(Comparator.comparing(SeenType::type).thenComparing(SeenType::source))
                .toList();
    }

    public Report<TriggerStatus> of(TriggerPlan plan, Stream<Outcome> others) {
        var namespace = plan.trigger().namespace();
        var noted = new ArrayList<>(
                Stream.concat(others, plan.hindrances().stream()).toList());
        plan.bus().ifPresent(bus -> {
            bus(bus, namespace, "spec.eventBus").ifPresent(noted::add);
            var broker = brokers.apply(bus.home());
            for (int i = 0; i < plan.subscribers().size(); i++) {
                var subscriber = plan.subscribers().get(i);
                broker.onEveryPod(subscriber.id(), subscriber, TriggerPlan.field(i))
                        .ifPresent(noted::add);
            }
            plan.foreignInputs()
                    .forEach((origin, from) -> sharing(bus, from, new BusConfig.Copy(origin, bus.id(namespace)))
                            .ifPresent(noted::add));
        });
        return Report.of(
                outcome(noted, "Every later event reaches its subscribers." + absentInputs(plan.trigger())),
                new TriggerStatus(
                        0,
                        List.of(),
                        plan.bus().map(bus -> bus.inUseBy(namespace)).orElse(null),
                        plan.statuses()));
    }

    public Report<SourceStatus> of(SourcePlan plan, Stream<Outcome> others) {
        var source = plan.source();
        var noted = new ArrayList<>(
                Stream.concat(others, plan.hindrances().stream()).toList());
        plan.bus().ifPresent(bus -> {
            bus(bus, source.namespace(), "spec.eventBus").ifPresent(noted::add);
            plan.subscriber()
                    .flatMap(sink -> brokers.apply(bus.home()).onEveryPod(sink.id(), sink, "spec.sink"))
                    .ifPresent(noted::add);
        });
        var broker = brokers.apply(source.namespace());
        plan.sources()
                .forEach((field, config) -> (config.runsOnOnePod()
                                ? broker.onAnyPod(config.id(), config, field)
                                : broker.onEveryPod(config.id(), config, field))
                        .ifPresent(noted::add));
        broker.obstacle().ifPresent(noted::add);
        if (world.hasOldHandlers(source)) {
            // Last, so that the take-over can tell from it that nothing else is in the way.
            broker.absence().ifPresent(noted::add);
            noted.add(Outcome.progressing(
                    "TakingOver",
                    "OpenFunction's Functions esw-" + source.name()
                            + "-* still read its sources. Delete them, as config/take-over does."));
        }
        var webhooks = source.getSpec().webhook().keySet().stream()
                .collect(Collectors.toMap(
                        event -> event,
                        event -> world.brokerUrl(source.namespace()) + Brokers.sourcePath(source.name(), event)));
        return Report.of(
                outcome(noted, "Every source is being read."),
                new SourceStatus(
                        0,
                        List.of(),
                        plan.bus().map(bus -> bus.inUseBy(source.namespace())).orElse(null),
                        plan.sinkUrl().orElse(null),
                        webhooks));
    }

    /** Why a function's async calls would not be stored. */
    public Optional<Outcome> hindrance(CallsPlan plan) {
        var namespace = plan.function().namespace();
        var noted = new ArrayList<Outcome>();
        brokers.apply(namespace).obstacle().ifPresent(noted::add);
        noted.addAll(plan.hindrances());
        plan.bus().ifPresent(bus -> {
            bus(bus, namespace, CallsPlan.FIELD).ifPresent(noted::add);
            plan.subscribers()
                    .forEach(subscriber -> brokers.apply(bus.home())
                            .onEveryPod(subscriber.id(), subscriber, CallsPlan.FIELD)
                            .ifPresent(noted::add));
        });
        return Outcome.firstHindrance(noted.stream());
    }

    /** Why a namespace's part of a bus takes no events. */
    private Optional<Outcome> bus(BusPlan plan, String namespace, String field) {
        var noted = new ArrayList<Outcome>();
        var server = Hindrance.noting(noted, field, plan::server);
        var limits = Hindrance.noting(noted, field, plan::limits);
        var broker = brokers.apply(plan.home());
        plan.written(namespace)
                .filter(part -> server.equals(Optional.of(part.server()))
                        && limits.equals(Optional.of(part.limits()))
                        && part.maxHops() == plan.maxHops()
                        && Objects.equals(part.eventTypeLimit(), plan.eventTypeLimit(namespace)))
                .map(part -> broker.onEveryPod(part.id(), part, field))
                .orElseGet(() -> broker.onEveryPod(plan.id(namespace), UNWRITTEN, field))
                .ifPresent(noted::add);
        var atHome = Outcome.firstHindrance(noted.stream());
        return namespace.equals(plan.home()) ? atHome : asTenant(plan, namespace, field, atHome);
    }

    /** A tenant is told nothing of a ClusterEventBus's Secrets or server, and its own broker must know the bus too. */
    private Optional<Outcome> asTenant(BusPlan plan, String namespace, String field, Optional<Outcome> atHome) {
        var name = plan.bus().name();
        if (plan.written(namespace)
                .map(BusConfig::tenant)
                .filter(BusConfig.Tenant::overBudget)
                .isPresent()) {
            return Optional.of(Outcome.stalled(
                    "TooManySubscribers",
                    field + ": this namespace's subscribers take more than " + BusParts.TENANT_BYTES / 1024
                            + " KiB of ClusterEventBus " + name
                            + "'s configuration, so they stay as they were. Remove some, or use an EventBus."));
        }
        var remote = Optional.ofNullable(world.configs().get(namespace)).stream()
                .flatMap(config -> config.remotes().stream())
                .filter(it -> it.bus().equals(name))
                .findFirst();
        return atHome.map(why -> why.withMessage(field + ": ClusterEventBus " + name
                        + " does not serve this namespace yet; its own status may say why."))
                .or(() -> brokers.apply(namespace)
                        .onEveryPod(
                                Brokers.busPath(name),
                                remote.map(Object.class::cast).orElse(UNWRITTEN),
                                field));
    }

    /** A namespace that does not use the bus has no events to miss. */
    private Optional<Outcome> sharing(BusPlan bus, String from, BusConfig.Copy copy) {
        return bus.written(from)
                .flatMap(part -> brokers.apply(bus.home())
                        .onEveryPod(part.id(), part.copies().contains(copy) ? part : UNWRITTEN, "spec.inputs"));
    }

    /** Such a Trigger is Ready all the same: its source may come later, and then misses nothing. */
    private String absentInputs(Trigger trigger) {
        var absent = new TreeMap<>(trigger.getSpec().inputs());
        absent.values().removeIf(input -> {
            var namespace = requireNonNullElse(input.namespace(), "");
            boolean foreign = !namespace.isEmpty() && !namespace.equals(trigger.namespace());
            return foreign || isOnBusOf(trigger, input.eventSource(), input.event());
        });
        return absent.isEmpty()
                ? ""
                : " No EventSource of this bus has the event of these inputs yet: " + String.join(", ", absent.keySet())
                        + ".";
    }

    private boolean isOnBusOf(Trigger trigger, String eventSource, String event) {
        return world.find(EventSource.class, trigger.namespace(), eventSource).stream()
                .filter(source -> source.unreadable().isEmpty()
                        && trigger.getSpec().eventBus().equals(source.getSpec().eventBus()))
                .flatMap(source -> SourceEntry.allOf(source).stream())
                .anyMatch(entry -> entry.event().equals(event));
    }

    private static Outcome outcome(List<Outcome> noted, String whenReady) {
        return Outcome.firstHindrance(noted.stream())
                .orElse(Outcome.ready("Ready", whenReady))
                .recheckingWithin(noted.stream().flatMap(outcome -> outcome.recheck().stream()));
    }
}
