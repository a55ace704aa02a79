package dev.pinion.operator.version;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.version.Code;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.ServingPolicy.Readiness;
import dev.pinion.crds.version.ServingPolicy.ScaledBy;
import dev.pinion.crds.version.ServingPolicy.Scaling;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.dapr.DaprClient;
import dev.pinion.operator.keda.Scalers;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HTTPGetAction;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a version's policy for the router: how to reach it comes from the version, and how to scale it from the Function. */
public final class Policies {

    /** As in Knative, a port of this name speaks HTTP/2 without TLS. */
    public static final String H2C_PORT = "h2c";

    private Policies() {}

    public enum Stage {
        /** It has yet to start, and so keeps its first pods. */
        PROVING,
        /** It has never started, and a pod has tried and failed. */
        FAILED,
        STARTED,
        RETIRED;

        static Stage of(boolean started, Outcome health) {
            return started ? STARTED : StartFailure.needsAnotherStart(health) ? FAILED : PROVING;
        }
    }

    /** Whether a version counts as started unseen. KEDA starts a Job only when there is work for it. */
    static boolean waivesProof(VersionSpec version, Serving serving) {
        return version.type() == WorkloadType.JOB
                ? Scalers.wantedBy(serving).isPresent()
                : new Autoscaling(serving).initialPods() == 0;
    }

    /**
     * The count passes to KEDA only once the version has started, since KEDA would stop a pod that has no work.
     *
     * @param offered who would scale it if it had started and had a KEDA trigger
     */
    public static ServingPolicy of(FunctionVersion resource, Serving serving, Stage stage, ScaledBy offered) {
        var version = resource.getSpec();
        var keda = Scalers.wantedBy(serving);
        var scaledBy = keda.isPresent() && stage == Stage.STARTED ? offered : ScaledBy.ROUTER;
        var autoscaling = new Autoscaling(serving);
        var http = Optional.ofNullable(serving.triggers().http());
        var scaling = autoscaling.scaling();
        int fewest = stage == Stage.PROVING
                ? Math.max(1, autoscaling.initialPods())
                : Math.max(scaling.minPods(), version.fetchesItsOwnEvents() ? 1 : 0);
        return new ServingPolicy(
                version.port(),
                speaksH2c(version),
                probe(version.pod().spec())
                        .filter(unused -> !version.usesDapr(DaprUse.Mode.SIDECAR))
                        .orElse(null),
                autoscaling.concurrencyLimit(),
                http.map(Triggers.Http::maxQueued).orElse(ServingPolicy.DEFAULT_QUEUE_LIMIT),
                http.map(Triggers.Http::requestTimeout)
                        .map(GoDuration::parse)
                        .orElseGet(() -> defaultTimeout(version))
                        .toMillis(),
                http.map(Triggers.Http::nonWakingPaths).orElse(List.of()),
                scaledBy == ScaledBy.ROUTER
                        ? scaling.withMinPods(fewest)
                        : adviceTo(keda.orElseThrow(), version, scaling),
                DaprClient.events(version).orElse(null),
                scaledBy,
                keda.isPresent() ? Scalers.key(resource) : null,
                // Code that is known not to load would use up the pool.
                Optional.ofNullable(version.code())
                        .filter(unused -> Outcome.of(resource)
                                .filter(StartFailure::isOfCode)
                                .isEmpty())
                        .map(Code::pool)
                        .orElse(null),
                stage == Stage.RETIRED);
    }

    /** Longer than a runtime's own, so that its 408 arrives. */
    private static Duration defaultTimeout(VersionSpec version) {
        return Optional.ofNullable(version.code())
                .map(code -> code.source().limit().plusMinutes(1))
                .filter(own -> own.compareTo(ServingPolicy.DEFAULT_REQUEST_TIMEOUT) > 0)
                .orElse(ServingPolicy.DEFAULT_REQUEST_TIMEOUT);
    }

    /** KEDA keeps the minimum and the cooldown. The router need only remember a request until KEDA has looked. */
    private static Scaling adviceTo(Keda keda, VersionSpec version, Scaling own) {
        // Any advice that outlasted the work would start another Job.
        boolean jobs = version.type() == WorkloadType.JOB;
        return new Scaling(
                own.metric(),
                own.target(),
                0,
                own.maxPods(),
                own.activationPods(),
                jobs ? 1 : own.stableSeconds(),
                own.panicSeconds(),
                own.panicThreshold(),
                0,
                jobs ? 1 : Scalers.pollingSeconds(keda) + 1);
    }

    public static boolean speaksH2c(VersionSpec version) {
        return version.pod().spec().getContainers().stream()
                .flatMap(container -> container.getPorts().stream())
                .anyMatch(port ->
                        H2C_PORT.equals(port.getName()) && Objects.equals(port.getContainerPort(), version.port()));
    }

    /** Only where one probe that the router can make is all that the kubelet would wait for. */
    private static Optional<Readiness> probe(PodSpec pod) {
        if (pod.getContainers().size() != 1
                || !pod.getReadinessGates().isEmpty()
                || pod.getInitContainers().stream().anyMatch(init -> init.getRestartPolicy() != null)) {
            return Optional.empty();
        }
        var container = pod.getContainers().get(0);
        var probe = container.getReadinessProbe();
        if (probe == null
                || container.getStartupProbe() != null
                || (container.getLifecycle() != null && container.getLifecycle().getPostStart() != null)
                || requireNonNullElse(probe.getInitialDelaySeconds(), 0) > 0
                || requireNonNullElse(probe.getSuccessThreshold(), 1) > 1) {
            return Optional.empty();
        }
        var tcp = Optional.ofNullable(probe.getTcpSocket())
                .filter(socket -> socket.getHost() == null)
                .flatMap(socket -> number(socket.getPort(), container))
                .map(port -> new Readiness(port, null, Map.of()));
        return tcp.or(() -> Optional.ofNullable(probe.getHttpGet())
                .filter(get -> get.getHost() == null && !"HTTPS".equals(get.getScheme()))
                .flatMap(get -> number(get.getPort(), container).map(port -> httpProbe(port, get))));
    }

    private static Readiness httpProbe(int port, HTTPGetAction get) {
        var headers = new TreeMap<String, String>();
        for (var header : get.getHttpHeaders()) {
            headers.put(String.valueOf(header.getName()), requireNonNullElse(header.getValue(), ""));
        }
        return new Readiness(port, "/" + requireNonNullElse(get.getPath(), "").replaceFirst("^/", ""), headers);
    }

    private static Optional<Integer> number(@Nullable IntOrString port, Container container) {
        return Optional.ofNullable(port)
                .flatMap(given -> Optional.ofNullable(given.getIntVal())
                        .or(() -> container.getPorts().stream()
                                .filter(named -> Objects.equals(named.getName(), given.getStrVal()))
                                .flatMap(named -> Stream.ofNullable(named.getContainerPort()))
                                .findFirst()));
    }
}
