package dev.pinion.crds.version;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.function.SourceCode;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import org.jspecify.annotations.Nullable;

/** What a version runs in place of an image of its own. */
public record Code(
        @Required @JsonPropertyDescription("The Function's source, with the files of its ConfigMap as they were.")
        SourceCode source,

        @Size(max = 63)
        @JsonPropertyDescription("The pool whose warm pods can stand in for the version's own, if any can.")
        @Nullable
        String pool,

        @JsonPropertyDescription("Where the image with its dependencies is pushed, if one is built.") @Nullable
        DependencyImage dependencyImage) {

    public record DependencyImage(
            @Required @Size(max = 4096) @JsonPropertyDescription("The repository.")
            String repository,

            @JsonPropertyDescription("Whether its registry may be reached over plain HTTP.")
            boolean insecure) {}
}
