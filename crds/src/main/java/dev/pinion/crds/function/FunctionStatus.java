package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Addressable;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.RouteStatus;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record FunctionStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(
                ResourceStatus.CONDITIONS
                        + " FullyApplied is False while a field of the spec has no effect. Following tells of polling for changes.")
        List<Condition> conditions,

        @JsonPropertyDescription("The state of the build.") @Nullable
        Phase build,

        @JsonPropertyDescription("The state of the newest version.") @Nullable
        Phase serving,

        @JsonPropertyDescription("The highest version number ever given. Numbers are not reused.") @Nullable
        Integer latestVersion,

        @JsonPropertyDescription("How requests are split between versions now.")
        List<TrafficShare> traffic,

        @JsonPropertyDescription("Which versions latest stands for.") @Nullable
        RolloutStatus rollout,

        @JsonPropertyDescription("How requests are routed to the function.") @Nullable
        Routing route,

        @JsonPropertyDescription(Address.ALL) List<Address> addresses,

        @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
        Addressable address,

        @JsonPropertyDescription("The image that was built, or that is followed.") @Nullable
        Revision revision,

        @JsonPropertyDescription("The source that was built.")
        List<Source> sources)
        implements ResourceStatus {

    public record Phase(
            @JsonPropertyDescription("One word for the state, such as Skipped, Starting, Running, Failed or Timeout.")
            @Nullable
            String state,

            @JsonPropertyDescription("The cause of the state, as one stable word.") @Nullable
            String reason,

            @JsonPropertyDescription("The cause of the state.") @Nullable
            String message,

            @JsonPropertyDescription("The object that this describes; for serving, the newest FunctionVersion.")
            @Nullable
            String resourceRef,

            @JsonPropertyDescription(
                    "The last object that succeeded; for serving, the FunctionVersion that gets most requests.")
            @Nullable
            String lastSuccessfulResourceRef,

            @JsonPropertyDescription("A hash of the fields from which the object was made.") @Nullable
            String resourceHash,

            @JsonPropertyDescription("The Service of the pods that get most requests.") @Nullable
            String service,

            @JsonPropertyDescription("How long the build took.") @Nullable
            String buildDuration) {

        public static final Phase SKIPPED = new Phase("Skipped", null, null, null, null, null, null, null);
    }

    public record Routing(
            @JsonPropertyDescription(RouteStatus.HOSTS) List<String> hosts,
            @JsonPropertyDescription(RouteStatus.PATHS) List<PathMatch> paths,
            @JsonPropertyDescription(RouteStatus.VERDICT) List<Condition> conditions) {}

    public record Revision(
            @JsonPropertyDescription("The digest of the image.") @Nullable
            String imageDigest,

            @JsonPropertyDescription("The spec.image that the digest is of.") @Nullable
            String image,

            @JsonPropertyDescription("The commit or bundle that was last seen while following the source.") @Nullable
            String followed,

            @JsonPropertyDescription("The last value of the annotation pinion.dev/rebuild that was acted on.") @Nullable
            String rebuild) {}

    public record Source(
            @Required @JsonPropertyDescription("The name of the source.")
            String name,

            @JsonPropertyDescription("The commit, for source from git.") @Nullable
            Git git,

            @JsonPropertyDescription("The image, for source from a bundle.") @Nullable
            Bundle bundle) {}

    public record Git(
            @JsonPropertyDescription("The commit's id.") @Nullable
            String commitSha,

            @JsonPropertyDescription("The commit's author.") @Nullable
            String commitAuthor,

            @JsonPropertyDescription("The branch.") @Nullable
            String branchName) {}

    public record Bundle(
            @JsonPropertyDescription("The digest of the bundle image.") @Nullable
            String digest) {}
}
