package dev.pinion.router.scaling;

import dev.pinion.router.pods.Workload;

/** Carries a step out in the cluster. It must not block, and may drop a step: the next tick asks again. */
public interface Scaler {
    void take(Workload workload, Step step);
}
