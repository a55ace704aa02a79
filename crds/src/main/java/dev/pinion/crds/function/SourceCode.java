package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.GoDuration;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "[has(self.files), has(self.configMap), has(self.archive)].exists_one(given, given)",
        message = "write exactly one of files, configMap and archive")
public record SourceCode(
        @Required
        @Size(max = 63)
        @Pattern(Formats.DNS_LABEL)
        @JsonPropertyDescription("python, nodejs, java, or the name of a Runtime in this namespace.")
        String runtime,

        @Required
        @Size(max = 253)
        @ValidationRule(
                value = "self.matches('^[^ ]+[.][^. /]+$')",
                message = "write module.function, such as main.handler")
        @JsonPropertyDescription("What is called, as module.function.")
        String handler,

        @Size(min = 1, max = 256) @JsonPropertyDescription("The code: the text of each file, by its relative path.")
        Map<String, String> files,

        @Size(max = 256) @JsonPropertyDescription("Further files that are not text, in base64.")
        Map<String, String> binaryFiles,

        @JsonPropertyDescription("The code: a ConfigMap with a key for each file. A change to it makes a new version.")
        @Nullable
        ConfigMapName configMap,

        @JsonPropertyDescription("The code: a zip file, a tar file or a single file that each pod downloads.") @Nullable
        Archive archive,

        @JsonPropertyDescription(
                "The text of a requirements.txt, package.json or pom.xml. Default: that file of the code.")
        @Nullable
        String dependencies,

        @Size(max = 64)
        @ValidationRule(value = Formats.DURATION, message = Formats.DURATION_MESSAGE)
        @JsonPropertyDescription("After how long a call is stopped and answered with 408. Default: 180s.")
        @Nullable
        String timeout) {

    public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(3);

    public Duration limit() {
        return Optional.ofNullable(timeout)
                .map(GoDuration::parse)
                .filter(given -> !given.isZero())
                .orElse(DEFAULT_TIMEOUT);
    }

    public record ConfigMapName(
            @Required
            @Size(max = 253)
            @Pattern(Formats.DNS_NAME)
            @JsonPropertyDescription("The name of a ConfigMap in the function's namespace.")
            String name) {}

    public record Archive(
            @Required
            @Size(max = 2048)
            @ValidationRule(value = "self.matches('^https?://[^ ]+$')", message = "write an http or https URL")
            @JsonPropertyDescription("An http or https URL.")
            String url,

            @Required
            @Size(max = 71)
            @ValidationRule(
                    value = "self.matches('^sha256:[0-9a-fA-F]{64}$')",
                    message = "write sha256: and the 64 digits that sha256sum prints")
            @JsonPropertyDescription("sha256: and the digest of what is downloaded.")
            String checksum) {}
}
