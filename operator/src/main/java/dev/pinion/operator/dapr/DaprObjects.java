package dev.pinion.operator.dapr;

import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.ConfigStamp;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The objects that a function's versions need for Dapr. {@link DaprPlan} says when each is made.
 *
 * @param versions oldest first
 */
record DaprObjects(DaprOptions options, List<VersionSpec> versions, List<TrafficShare> shares, DaprState state) {

    Wiring wiring() {
        return new Wiring(options.function().name(), options.serving(), state.components());
    }

    List<Component> components() {
        var subscribed = channel().map(channel -> channel.main().daprTriggers()).orElse(List.of());
        var byName = new TreeMap<String, Component>();
        versions.stream()
                .flatMap(version -> version.daprComponents().stream())
                .flatMap(name -> state.components().find(name).stream())
                .filter(this::isOwn)
                .forEach(live ->
                        byName.put(live.name(), Components.kept(live, subscribed.contains(live.name()), appIds())));
        for (var declared : wiring().declared()) {
            var name = declared.component();
            boolean read = subscribed.contains(name) || isClockOfEverySidecar(declared);
            byName.put(name, Components.declared(options.function().namespace(), declared, read, appIds()));
        }
        return List.copyOf(byName.values());
    }

    Optional<Channel> channel() {
        return Channel.of(options.function().namespace(), versions, shares);
    }

    Optional<Deployment> daprdDeployment() {
        return daprd().map(daprd -> stamped(daprd.deployment(channel())));
    }

    /** Its Services, its retries and its channel. */
    List<HasMetadata> companionsOfDaprd(String tokenHash) {
        var function = options.function();
        var objects = new ArrayList<HasMetadata>();
        daprd().ifPresent(daprd -> uses(standalone())
                .flatMap(use -> Stream.ofNullable(use.service()))
                .distinct()
                .forEach(name -> objects.add(daprd.service(name))));
        if (standalone().anyMatch(version -> !version.daprTriggers().isEmpty())) {
            objects.add(Resiliency.retryingEvents(function.namespace(), function.name(), appIds()));
        }
        channel().ifPresent(channel -> objects.add(channel.route(versions, shares, tokenHash)));
        return objects;
    }

    /** Until the status records a split, daprd has no channel, and the function takes no events. */
    boolean awaitsFirstSubscriber() {
        return shares.isEmpty()
                && standalone().anyMatch(version -> !version.daprTriggers().isEmpty());
    }

    /** Whether the newest version has sidecars, and has yet to take over. */
    boolean hasNewSidecars() {
        return versions.stream()
                .reduce((older, newer) -> newer)
                .filter(newest -> newest.usesDapr(DaprUse.Mode.SIDECAR))
                .filter(newest -> shares.stream().noneMatch(share -> share.version() == newest.number()))
                .isPresent();
    }

    /** The app id decides consumer groups and state keys, so a new one waits until its version has taken over. */
    private Optional<Daprd> daprd() {
        var main = standalone().filter(version -> TrafficShare.main(shares).equals(Optional.of(version.number())));
        return standalone()
                .reduce((older, newer) -> newer)
                .map(lead -> new Daprd(
                        options,
                        lead,
                        uses(Stream.concat(main, Stream.of(lead)))
                                .findFirst()
                                .orElseThrow()
                                .appId(),
                        state.install()));
    }

    private Deployment stamped(Deployment deployment) {
        var loaded = Stream.concat(
                standalone().flatMap(version -> version.daprComponents().stream()),
                wiring().declared().stream().map(Wiring.Declared::component));
        ConfigStamp.put(
                deployment.getSpec().getTemplate(),
                state.daprd().map(live -> live.getSpec().getTemplate()),
                state.components().inputsOf(loaded.toList()),
                options.function().getMetadata().getUid(),
                state.digests());
        return deployment;
    }

    /**
     * A sidecar asks the app once whether it wants a binding, and takes a failed call for a no. Only a clock is spared the
     * question: a queue would hand its backlog to an app that does not answer yet.
     */
    private boolean isClockOfEverySidecar(Wiring.Declared declared) {
        var uses = uses(versions.stream()).toList();
        return "bindings.cron".equals(declared.spec().type())
                && !uses.isEmpty()
                && uses.stream()
                        .allMatch(use -> use.mode() == DaprUse.Mode.SIDECAR
                                && use.triggers().contains(declared.component()));
    }

    private Set<String> appIds() {
        return Stream.concat(uses(versions.stream()).map(DaprUse::appId), Stream.of(options.appId()))
                .collect(Collectors.toSet());
    }

    private boolean isOwn(Component component) {
        return Metadata.controller(component)
                .filter(owner ->
                        owner.getUid().equals(options.function().getMetadata().getUid()))
                .isPresent();
    }

    private Stream<VersionSpec> standalone() {
        return versions.stream().filter(version -> version.usesDapr(DaprUse.Mode.STANDALONE));
    }

    private static Stream<DaprUse> uses(Stream<VersionSpec> of) {
        return of.flatMap(version -> Stream.ofNullable(version.dapr()));
    }
}
