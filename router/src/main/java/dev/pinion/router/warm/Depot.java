package dev.pinion.router.warm;

import dev.pinion.crds.version.VersionSpec;
import dev.pinion.router.pods.Workload;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** What using a warm pod asks of the cluster. Nothing here blocks. */
public interface Depot {
    /** For a router that has no cluster, and so no warm pod. */
    Depot NONE = new Depot() {
        @Override
        public CompletionStage<VersionSpec> version(Workload workload) {
            return CompletableFuture.failedStage(new IllegalStateException("no cluster"));
        }

        @Override
        public void noteLoan(WarmPod pod, String function) {}

        @Override
        public CompletionStage<Void> claim(WarmPod pod, Instant until) {
            return CompletableFuture.failedStage(new IllegalStateException("no cluster"));
        }
    };

    CompletionStage<VersionSpec> version(Workload workload);

    /** Has the pool refilled. If this is lost, the pod's own end does that a little later. */
    void noteLoan(WarmPod pod, String function);

    /** Has the pod deleted by then. It fails if the pod has changed since it was seen, as when another router took it. */
    CompletionStage<Void> claim(WarmPod pod, Instant until);
}
