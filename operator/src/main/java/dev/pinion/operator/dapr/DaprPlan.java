package dev.pinion.operator.dapr;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a function should have for Dapr. Each step waits for the one before: the Components, the shared daprd that loads
 * them, a version that uses them, its channel, and the daprd again, now subscribed. So whatever breaks, what ran before
 * keeps running.
 *
 * @param oldChannels Routes that are no longer wanted, and that a daprd still delivers through
 * @param hindrance why Dapr does not, or not yet, do all that the function asks
 */
public record DaprPlan(Step step, List<HasMetadata> objects, List<Route> oldChannels, Optional<Outcome> hindrance) {
    public static final DaprPlan NONE = done(List.of(), List.of());

    /** What is waited for. */
    public enum Step {
        /** Dapr itself, a Component, a Secret or the channel. The objects are only some of those that must stay. */
        PREREQUISITES,
        /** As before, and {@link Tokens#secret} must be made. */
        TOKENS,
        /** A daprd as planned or, for sidecars, the control plane. */
        DAPRD,
        /** A version that has started, to which daprd can deliver. */
        VERSION,
        NOTHING
    }

    /**
     * The next step toward what the function asks.
     *
     * @param versions those that run or are about to, oldest first
     * @param shares as the function's status records them
     */
    public static DaprPlan of(
            DaprOptions options, List<VersionSpec> versions, List<TrafficShare> shares, DaprState state) {
        var wanted = new DaprObjects(options, versions, shares, state);
        if (state.install().state() == DaprInstall.State.MISSING) {
            return options.enabled()
                    ? waitingFor(
                            Step.PREREQUISITES,
                            List.of(),
                            state.install().obstacle().orElseThrow())
                    : NONE;
        }
        // Also while all else waits, a change of the split must reach the channel.
        var objects =
                new ArrayList<>(state.tokenHash().map(wanted::companionsOfDaprd).orElse(List.of()));
        var components = wanted.components();
        var missing = Components.missing(options, wanted.wiring(), components, state);
        if (options.enabled() && missing.isPresent()) {
            return waitingFor(Step.PREREQUISITES, objects, missing.get());
        }
        objects.addAll(components);
        if (!components.stream().allMatch(component -> isApplied(component, state))) {
            return waitingFor(Step.PREREQUISITES, objects, starting("the function's Dapr Components"));
        }
        var deployment = wanted.daprdDeployment();
        if (deployment.isPresent()) {
            return withDaprd(deployment.get(), wanted, objects);
        }
        return state.install()
                .obstacle()
                .filter(unused -> wanted.hasNewSidecars())
                .map(why -> waitingFor(Step.DAPRD, objects, why))
                .orElse(done(objects, List.of()));
    }

    /** As if everything had started. The tokens are random, so their Secret is left out. */
    public static DaprPlan assumed(DaprOptions options, VersionSpec version) {
        var wanted = new DaprObjects(
                options,
                List.of(version),
                List.of(new TrafficShare(version.number(), 100, null, null)),
                DaprState.of(DaprInstall.ASSUMED));
        var objects = new ArrayList<HasMetadata>(wanted.components());
        objects.addAll(wanted.companionsOfDaprd(DaprTokens.hash("")));
        wanted.daprdDeployment().ifPresent(objects::add);
        return done(objects, List.of());
    }

    /** Whether a child that is not among the objects, or the old channels, may go. */
    public boolean isComplete() {
        return step != Step.PREREQUISITES && step != Step.TOKENS;
    }

    /** Why a new version could not use Dapr yet. */
    public Optional<Outcome> holdsNewVersion() {
        return step == Step.VERSION ? Optional.empty() : hindrance;
    }

    public Optional<Route> channel() {
        return objects.stream()
                .filter(Route.class::isInstance)
                .map(Route.class::cast)
                .findFirst();
    }

    private static DaprPlan withDaprd(Deployment daprd, DaprObjects wanted, List<HasMetadata> objects) {
        var state = wanted.state();
        if (state.tokenHash().isEmpty()) {
            return waitingFor(
                    Step.TOKENS,
                    objects,
                    starting("Secret " + daprd.getMetadata().getName()));
        }
        var daprIsDown = state.install().obstacle();
        if (daprIsDown.isPresent()
                && (state.daprd().isEmpty() || state.install().trustAnchors().isEmpty())) {
            return waitingFor(Step.PREREQUISITES, objects, daprIsDown.get());
        }
        if (wanted.channel()
                .filter(channel ->
                        !channel.isOpen(state.routes(), state.tokenHash().get()))
                .isPresent()) {
            return waitingFor(Step.PREREQUISITES, objects, DaprdHealth.STARTING);
        }
        objects.add(daprd);
        var inUse = state.pods().stream()
                .map(pod -> pod.getMetadata().getLabels().get(Daprd.CHANNEL_LABEL))
                .toList();
        var oldChannels = state.routes().stream()
                .filter(route -> inUse.contains(route.name()))
                .toList();
        var trouble = DaprdHealth.hindrance(daprd, state);
        if (trouble.isPresent()) {
            return new DaprPlan(Step.DAPRD, objects, oldChannels, trouble);
        }
        return wanted.awaitsFirstSubscriber()
                ? new DaprPlan(Step.VERSION, objects, oldChannels, Optional.of(DaprdHealth.STARTING))
                : done(objects, oldChannels);
    }

    private static boolean isApplied(Component wanted, DaprState state) {
        return state.components()
                .find(wanted.name())
                .filter(live -> Applied.isMarkedAs(wanted, live, Applied.MANAGER))
                .isPresent();
    }

    private static DaprPlan waitingFor(Step step, List<HasMetadata> objects, Outcome why) {
        return new DaprPlan(step, objects, List.of(), Optional.of(why));
    }

    private static DaprPlan done(List<HasMetadata> objects, List<Route> oldChannels) {
        return new DaprPlan(Step.NOTHING, objects, oldChannels, Optional.empty());
    }

    private static Outcome starting(String what) {
        return Outcome.progressing("Starting", "Waiting for " + what + ".");
    }
}
