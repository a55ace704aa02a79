package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.IntOrString;
import org.jspecify.annotations.Nullable;

public record TrafficTarget(
        @JsonPropertyDescription(
                "latest, a version number, or a spec.version label, which means the newest started version that has it. Default: latest.")
        @Nullable
        IntOrString version,

        @Min(0) @Max(100) @JsonPropertyDescription("Its share of the requests. Default: 0.")
        int percent,

        @Size(max = 63)
        @Pattern(Formats.DNS_LABEL)
        @ValidationRule(value = "!self.matches('^[0-9]')", message = "begin the tag with a letter")
        @JsonPropertyDescription("Gives the version a host of its own, that of a function called <tag>-<name>.")
        @Nullable
        String tag) {}
