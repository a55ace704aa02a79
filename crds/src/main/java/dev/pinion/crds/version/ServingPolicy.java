package dev.pinion.crds.version;

import io.fabric8.generator.annotation.Required;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the router feeds and scales one version. The operator writes it, as JSON, into an annotation of the version's
 * workload, where a change restarts nothing.
 *
 * @param port where the pods listen
 * @param probe how the router can tell by itself that a pod is ready; without it, the kubelet's word is awaited
 * @param concurrencyLimit the most requests in one pod; 0 for no limit
 * @param events where the pods take Dapr's events, if not as they take requests
 * @param kedaKey what KEDA shows when it asks for the load; absent for a function with no KEDA trigger
 * @param pool whose warm pods can answer while its own start
 * @param retired whether no Route leads here any more, so that the pods go as soon as their requests have ended
 */
public record ServingPolicy(
        int port,
        boolean h2c,
        @Nullable Readiness probe,
        int concurrencyLimit,
        int queueLimit,
        long requestTimeoutMillis,
        List<String> nonWakingPaths,
        @Required Scaling scaling,
        @Nullable Events events,
        ScaledBy scaledBy,
        @Nullable String kedaKey,
        @Nullable String pool,
        boolean retired) {

    public static final String ANNOTATION = "pinion.dev/serving-policy";
    // The metadata of the trigger by which KEDA asks the router.
    public static final String KEDA_WORKLOAD = "workload";
    public static final String KEDA_KEY = "key";

    public static final int DEFAULT_QUEUE_LIMIT = 512;
    public static final int MAX_QUEUE_LIMIT = 2000;
    public static final Duration DEFAULT_REQUEST_TIMEOUT = Duration.ofMinutes(5);

    public ServingPolicy {
        scaledBy = retired || scaledBy == null ? ScaledBy.ROUTER : scaledBy;
    }

    /** Whether a workload's version was deleted. Its Function, its other owner, keeps it until it has drained. */
    public static boolean hasOutlivedItsVersion(HasMetadata workload) {
        var owners = workload.getMetadata().getOwnerReferences();
        return !owners.isEmpty() && owners.stream().noneMatch(owner -> Boolean.TRUE.equals(owner.getController()));
    }

    /** A tenant can edit the annotation, so the router does not rely on the operator for what protects its neighbours. */
    public ServingPolicy withinBounds(boolean retiredNow) {
        return new ServingPolicy(
                port,
                h2c,
                probe,
                concurrencyLimit,
                Math.min(queueLimit, MAX_QUEUE_LIMIT),
                requestTimeoutMillis,
                nonWakingPaths,
                scaling,
                events,
                scaledBy,
                kedaKey,
                pool,
                retiredNow);
    }

    public enum ScaledBy {
        ROUTER,
        KEDA,
        /** KEDA has not accepted its scaler, or fails. The router then wakes the function, and does no more. */
        KEDA_IN_DOUBT
    }

    public record Events(int port, boolean h2c) {}

    /** A GET of the path, or with no path a TCP connection. */
    public record Readiness(int port, @Nullable String path, Map<String, String> headers) {}

    /**
     * The settings of the autoscaler.
     *
     * @param target the load that one pod should carry, utilisation included
     * @param panicThreshold the multiple of the ready pods that a sudden load must need to start a panic
     * @param idleSeconds how long after the last request the last pod stops
     */
    public record Scaling(
            Metric metric,
            double target,
            int minPods,
            int maxPods,
            int activationPods,
            int stableSeconds,
            int panicSeconds,
            double panicThreshold,
            int scaleDownDelaySeconds,
            int idleSeconds) {

        public static final int LONGEST_WINDOW_SECONDS = 3600;

        public Scaling {
            stableSeconds = Math.max(1, Math.min(stableSeconds, LONGEST_WINDOW_SECONDS));
            panicSeconds = Math.max(1, panicSeconds);
            scaleDownDelaySeconds = Math.max(0, Math.min(scaleDownDelaySeconds, LONGEST_WINDOW_SECONDS));
            activationPods = Math.max(1, activationPods);
        }

        public Scaling withMinPods(int pods) {
            return new Scaling(
                    metric,
                    target,
                    pods,
                    maxPods,
                    activationPods,
                    stableSeconds,
                    panicSeconds,
                    panicThreshold,
                    scaleDownDelaySeconds,
                    idleSeconds);
        }
    }

    public enum Metric {
        CONCURRENCY,
        RPS
    }
}
