package dev.pinion.crds.version;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.util.Optional;

/** What keeps a version's pods. The names are those of the Kubernetes kinds. */
public enum WorkloadType {
    @JsonProperty("Deployment")
    DEPLOYMENT,
    @JsonProperty("StatefulSet")
    STATEFUL_SET,
    @JsonProperty("Job")
    JOB;

    /** Of an object that carries a version's policy. For Jobs, which come and go, that is its Service. */
    public static WorkloadType of(HasMetadata holder) {
        return holder instanceof Deployment ? DEPLOYMENT : holder instanceof StatefulSet ? STATEFUL_SET : JOB;
    }

    /** Jobs have no count. */
    public static Optional<Integer> replicasOf(HasMetadata holder) {
        if (holder instanceof Deployment deployment) {
            return Optional.ofNullable(deployment.getSpec().getReplicas());
        }
        return holder instanceof StatefulSet set
                ? Optional.ofNullable(set.getSpec().getReplicas())
                : Optional.empty();
    }
}
