package dev.pinion.operator.traffic;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.TrafficTarget;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What {@code version} means in a traffic rule or a backendRef: latest, a number, or a label. */
public final class Targets {
    private static final String LATEST = "latest";

    private Targets() {}

    /** A function's traffic rules, or the one that their absence implies. */
    static List<TrafficTarget> of(Function function) {
        return Optional.ofNullable(function.getSpec())
                .map(FunctionSpec::serving)
                .map(Serving::traffic)
                .filter(written -> !written.isEmpty())
                .orElse(List.of(new TrafficTarget(null, 100, null)));
    }

    static boolean isLatest(@Nullable IntOrString target) {
        return target == null || LATEST.equals(target.getStrVal());
    }

    /** Of the versions that fit, the newest that has started, or else the newest. */
    static Optional<FunctionVersion> find(@Nullable IntOrString target, Versions versions) {
        var fitting = new Versions(
                versions.all().stream().filter(version -> fits(target, version)).toList());
        return fitting.newestStarted().or(fitting::newest);
    }

    /**
     * Why requests cannot be moved to the version that a target names.
     *
     * @param serves whether a version gets them already, and so keeps them through a bad moment
     */
    static Optional<Outcome> obstacle(
            @Nullable IntOrString target, Optional<FunctionVersion> found, Predicate<FunctionVersion> serves) {
        if (found.isEmpty()) {
            return Optional.of(Outcome.stalled(
                    "VersionNotFound",
                    "No version " + describe(target) + ". Name one that kubectl get functionversions lists."));
        }
        var version = found.get();
        if (isReady(version) || (version.started() && serves.test(version))) {
            return Optional.empty();
        }
        var name = "version " + version.getSpec().number();
        return Optional.of(failure(version)
                .map(failure -> failure.withMessage("No requests are moved to " + name + ". " + failure.message()))
                .orElse(Outcome.progressing("Starting", "Waiting for " + name + " to start.")));
    }

    public static boolean isReady(FunctionVersion version) {
        return version.started() && Outcome.of(version).filter(Outcome::isReady).isPresent();
    }

    static Optional<Outcome> failure(FunctionVersion version) {
        return Outcome.of(version).filter(Outcome::isStalled);
    }

    private static boolean fits(@Nullable IntOrString target, FunctionVersion version) {
        return target == null
                || isLatest(target)
                || target.getValue().equals(version.getSpec().number())
                || target.getValue().equals(version.getSpec().version());
    }

    private static String describe(@Nullable IntOrString target) {
        if (target == null || isLatest(target)) {
            return "exists";
        }
        return target.getIntVal() == null
                ? "has the label \"" + target.getStrVal() + "\""
                : "has the number " + target.getIntVal();
    }
}
