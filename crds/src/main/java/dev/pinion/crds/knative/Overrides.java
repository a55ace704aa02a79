package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Map;

public record Overrides(
        @Size(max = 30)
        @ValidationRule(
                value = "self.all(name, name.matches('^[a-z0-9]{1,20}$'))",
                message = "write names of at most 20 lower-case letters and digits")
        @JsonPropertyDescription("Attributes that are set on every event.")
        Map<String, String> extensions) {}
