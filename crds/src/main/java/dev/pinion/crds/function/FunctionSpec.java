package dev.pinion.crds.function;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "has(self.image) != has(self.source)",
        message = "write either image, or source to run code with no image")
@ValidationRule(
        value = "!has(self.source) || !has(self.build)",
        message = "source runs with no build: remove one of the two")
@ValidationRule(
        value = "has(self.build) || has(self.serving) || has(self.source)",
        message = "add serving to run the image (serving: {} is enough), build to make it, or both")
@ValidationRule(
        value =
                "!has(self.build) || !has(self.imageCredentials) || (has(self.imageCredentials.name) && self.imageCredentials.name != '')",
        message = "write imageCredentials.name, the Secret that may push the image, or remove imageCredentials")
public record FunctionSpec(
        @Size(max = 4096)
        @ValidationRule(value = "self != ''", message = "write the image to run, such as registry.example.com/hello:v1")
        @JsonPropertyDescription("The image to run, and the one that a build pushes.")
        @Nullable
        String image,

        @JsonPropertyDescription("Source code to run, in place of an image.") @Nullable
        SourceCode source,

        @JsonPropertyDescription("The Secret that pulls the image, and pushes it after a build.") @Nullable
        SecretName imageCredentials,

        @JsonPropertyDescription("A label for this release of the function. Default: latest.")
        String version,

        @JsonPropertyDescription("wasmedge for a WebAssembly image. Default: OCIContainer.") @Nullable
        String workloadRuntime,

        @JsonPropertyDescription("How to build the image from source.") @Nullable
        Build build,

        @JsonPropertyDescription("How to run it. Without it an image is only built.") @Nullable
        Serving serving,

        @JsonPropertyDescription("How a new version takes over. Default: all at once, when it has started.") @Nullable
        RolloutStrategy rolloutStrategy,

        @Min(1)
        @JsonPropertyDescription("How many of the newest versions are kept, besides those in use. Default: 10.")
        @Nullable
        Integer versionHistoryLimit) {

    public FunctionSpec {
        version = version == null || version.isEmpty() ? "latest" : version;
        serving = serving == null && source != null ? Serving.DEFAULT : serving;
    }

    /** Empty for a function that runs source code. */
    public String imageName() {
        return requireNonNullElse(image, "");
    }

    public record SecretName(
            @Size(max = 253) @JsonPropertyDescription("The name of a Secret in the function's namespace.") @Nullable
            String name) {}
}
