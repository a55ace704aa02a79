package dev.pinion.crds.version;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "has(self.dapr) == has(oldSelf.dapr) && has(self.workloadType) == has(oldSelf.workloadType)"
                + " && has(self.code) == has(oldSelf.code)",
        message = VersionSpec.IMMUTABLE)
public record VersionSpec(
        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @Size(max = 253)
        @JsonPropertyDescription("The Function that this is a version of.")
        String function,

        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @Min(1)
        @JsonPropertyDescription("Counts the function's versions from 1.")
        int number,

        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @JsonPropertyDescription("The Function's spec.version at the time.")
        String version,

        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @Size(max = 20)
        @JsonPropertyDescription("A hash of the Function's fields that decide what runs.")
        String hash,

        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @Min(1)
        @Max(65535)
        @JsonPropertyDescription("The port on which the container listens.")
        int port,

        @Required
        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @JsonPropertyDescription("The pods.")
        PodSnapshot pod,

        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @JsonPropertyDescription("What keeps the pods. Default: Deployment.")
        @Nullable
        WorkloadType workloadType,

        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @JsonPropertyDescription("How the version uses Dapr, if it does.")
        @Nullable
        DaprUse dapr,

        @ValidationRule(value = VersionSpec.UNCHANGED, message = VersionSpec.IMMUTABLE)
        @JsonPropertyDescription("The source code that the pods load, if they run any.")
        @Nullable
        Code code,

        @Size(max = 1024) @JsonPropertyDescription("A note for people. It is the only field that can change.") @Nullable
        String description) {

    /** The name of the container that runs the function's image. */
    public static final String CONTAINER = "function";

    static final String UNCHANGED = "self == oldSelf";
    static final String IMMUTABLE =
            "only the description of a version can change; edit the Function to make a new version";

    public Optional<Container> container() {
        return pod.spec().getContainers().stream()
                .filter(container -> CONTAINER.equals(container.getName()))
                .findFirst();
    }

    public WorkloadType type() {
        return requireNonNullElse(workloadType, WorkloadType.DEPLOYMENT);
    }

    public boolean usesDapr(DaprUse.Mode mode) {
        return dapr != null && dapr.mode() == mode;
    }

    public List<String> daprComponents() {
        return dapr == null ? List.of() : dapr.components();
    }

    public List<String> daprTriggers() {
        return dapr == null ? List.of() : dapr.triggers();
    }

    /** Then it needs a pod to learn of an event, and any pod of it takes events, whatever the traffic rules say. */
    public boolean fetchesItsOwnEvents() {
        return usesDapr(DaprUse.Mode.SIDECAR) && !daprTriggers().isEmpty();
    }

    public record PodSnapshot(
            @JsonPropertyDescription("Their labels.") Map<String, String> labels,
            @JsonPropertyDescription("Their annotations.") Map<String, String> annotations,

            @Required @JsonPropertyDescription("Their spec, with the function's container complete.")
            PodSpec spec) {}
}
