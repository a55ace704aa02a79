package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.crd.generator.annotation.SchemaFrom;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

// A rule cannot see all, any and not, whose schemas are open. Beside another dialect, each must hold too.
@ValidationRule(
        value =
                "[has(self.exact), has(self.prefix), has(self.suffix), has(self.cesql)].filter(given, given).size() <= 1",
        message = "write one dialect in each element")
public record TriggerFilter(
        @Size(max = 32)
        @ValidationRule(value = TriggerFilter.NAMES, message = TriggerFilter.NAMES_MESSAGE)
        @JsonPropertyDescription("Attributes that must have these values.")
        Map<String, String> exact,

        @Size(max = 32)
        @ValidationRule(value = TriggerFilter.NAMES, message = TriggerFilter.NAMES_MESSAGE)
        @JsonPropertyDescription("Attributes that must begin with these values.")
        Map<String, String> prefix,

        @Size(max = 32)
        @ValidationRule(value = TriggerFilter.NAMES, message = TriggerFilter.NAMES_MESSAGE)
        @JsonPropertyDescription("Attributes that must end with these values.")
        Map<String, String> suffix,

        @SchemaFrom(type = JsonNode.class) @JsonPropertyDescription("Filters that must all pass.")
        List<JsonNode> all,

        @SchemaFrom(type = JsonNode.class) @JsonPropertyDescription("Filters of which one must pass.")
        List<JsonNode> any,

        @JsonPropertyDescription("A filter that must fail.") @Nullable
        JsonNode not,

        @JsonPropertyDescription("A CloudEvents SQL expression.") @Nullable
        String cesql) {
    static final String NAMES = "self.all(name, name.matches('^[a-z][a-z0-9]*$'))";
    static final String NAMES_MESSAGE = "write attribute names in lower-case letters and digits";
}
