package dev.pinion.crds.route;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;

@ValidationRule(
        value =
                "!has(self.value) || (has(self.type) && self.type == 'RegularExpression') || self.value.startsWith('/')",
        message = "begin the path with /")
public record PathMatch(
        @JsonPropertyDescription("How the path is compared. Default: PathPrefix, which compares whole segments.")
        Type type,

        @Size(max = 1024) @JsonPropertyDescription("The path. Default: /.")
        String value) {

    public PathMatch {
        type = requireNonNullElse(type, Type.PREFIX);
        value = requireNonNullElse(value, "/");
    }

    /** In Gateway API's order of precedence. */
    public enum Type {
        @JsonProperty("Exact")
        EXACT,
        @JsonProperty("RegularExpression")
        REGEX,
        @JsonProperty("PathPrefix")
        PREFIX
    }
}
