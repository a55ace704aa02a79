package dev.pinion.operator.version;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.ServingPolicy.Readiness;
import dev.pinion.crds.version.VersionSpec;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.PodSpec;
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

    /** {@code unproven} is for a version that has yet to start, and so must keep its first pods. */
    public static ServingPolicy of(VersionSpec version, Serving serving, boolean unproven, boolean retired) {
        var autoscaling = new Autoscaling(serving);
        var http = Optional.ofNullable(serving.triggers().http());
        var scaling = autoscaling.scaling();
        return new ServingPolicy(
                version.port(),
                speaksH2c(version),
                probe(version.pod().spec()).orElse(null),
                autoscaling.concurrencyLimit(),
                http.map(Triggers.Http::maxQueued).orElse(ServingPolicy.DEFAULT_QUEUE_LIMIT),
                http.map(Triggers.Http::requestTimeout)
                        .map(GoDuration::parse)
                        .orElse(ServingPolicy.DEFAULT_REQUEST_TIMEOUT)
                        .toMillis(),
                http.map(Triggers.Http::nonWakingPaths).orElse(List.of()),
                unproven ? scaling.withMinPods(autoscaling.initialPods()) : scaling,
                retired);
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
                .flatMap(get -> number(get.getPort(), container).map(port -> {
                    var headers = new TreeMap<String, String>();
                    get.getHttpHeaders()
                            .forEach(header -> headers.put(
                                    String.valueOf(header.getName()), requireNonNullElse(header.getValue(), "")));
                    return new Readiness(
                            port, "/" + requireNonNullElse(get.getPath(), "").replaceFirst("^/", ""), headers);
                })));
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
