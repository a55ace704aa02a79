package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pinion.crds.Formats;
import dev.pinion.crds.events.SecretKey;
import io.fabric8.crd.generator.annotation.SchemaFrom;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "has(self.builder) || has(self.dockerfile)",
        message = "write builder (a builder image) or dockerfile (a path in the source)")
public record Build(
        @JsonPropertyDescription("The builder image.") @Nullable
        String builder,

        @JsonPropertyDescription("The Secret that pulls the builder image.")
        FunctionSpec.@Nullable SecretName builderCredentials,

        @JsonPropertyDescription("The path of the Dockerfile in the source.") @Nullable
        String dockerfile,

        @Required @JsonPropertyDescription("Where the source is.")
        Source srcRepo,

        @JsonPropertyDescription("Variables for the build.") Map<String, String> env,

        @JsonPropertyDescription("The build strategy and its parameters.") @Nullable
        Shipwright shipwright,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("How long a build may take. Default: 1h.")
        @Nullable
        String timeout,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("How long a finished build is kept; 0 sets no limit.")
        @Nullable
        String builderMaxAge,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("How many successful builds are kept. Default: 0.")
        @Nullable
        Integer successfulBuildsHistoryLimit,

        @ValidationRule(value = Formats.NOT_NEGATIVE, message = Formats.NOT_NEGATIVE_MESSAGE)
        @JsonPropertyDescription("How many failed builds are kept. Default: 1.")
        @Nullable
        Integer failedBuildsHistoryLimit,

        @JsonPropertyDescription("Whether the registry of the image, and of a bundle, may speak plain HTTP.") @Nullable
        Boolean insecureRegistry,

        @JsonPropertyDescription(
                "A Secret's key with private authorities in PEM form, for registries and the git server.")
        @Nullable
        SecretKey caCertRef) {

    /** The annotation whose every new value asks for a build. */
    public static final String REBUILD = "pinion.dev/rebuild";

    @ValidationRule(
            value = "(has(self.url) && self.url != '') || has(self.bundleContainer)",
            message = "write url (a git repository) or bundleContainer.image (an image that holds the source)")
    public record Source(
            @Size(max = 4096) @JsonPropertyDescription("The git repository.") @Nullable
            String url,

            @JsonPropertyDescription("A branch, tag or commit. Default: the default branch.") @Nullable
            String revision,

            @JsonPropertyDescription("The folder of the function in the repository.") @Nullable
            String sourceSubPath,

            @JsonPropertyDescription("The Secret that reads the source.")
            FunctionSpec.@Nullable SecretName credentials,

            @JsonPropertyDescription("An image that holds the source. It wins over url.") @Nullable
            Bundle bundleContainer) {}

    public record Bundle(
            @Required @JsonPropertyDescription("The image that holds the source.")
            String image) {}

    public record Shipwright(
            @JsonPropertyDescription("The build strategy. Default: openfunction, or buildah with no builder.") @Nullable
            Strategy strategy,

            @Size(max = 64)
            @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
            @JsonPropertyDescription("Accepted for compatibility; write build.timeout.")
            @Nullable
            String timeout,

            @SchemaFrom(type = JsonNode.class)
            @JsonDeserialize(using = BuildParameter.ListOrMap.class)
            @JsonPropertyDescription(
                    "The strategy's parameters: a list of {name, value, values, configMapValue, secretValue}, or a map from name to value.")
            List<BuildParameter> params) {}

    public record Strategy(
            @Required @JsonPropertyDescription("The name of the strategy.")
            String name,

            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['BuildStrategy', 'ClusterBuildStrategy']",
                    message = "write BuildStrategy or ClusterBuildStrategy")
            @JsonPropertyDescription("BuildStrategy or ClusterBuildStrategy.")
            @Nullable
            String kind) {}
}
