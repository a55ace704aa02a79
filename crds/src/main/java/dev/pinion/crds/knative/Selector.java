package dev.pinion.crds.knative;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A label selector. */
public record Selector(
        @JsonPropertyDescription("Labels that must have these values.")
        Map<String, String> matchLabels,

        @Size(max = 64) @JsonPropertyDescription("Conditions that must all hold.")
        List<Requirement> matchExpressions) {
    public boolean selects(Map<String, String> labels) {
        return labels.entrySet().containsAll(matchLabels.entrySet())
                && matchExpressions.stream().allMatch(requirement -> requirement.holds(labels));
    }

    /** As kubectl takes it. */
    public String text() {
        return Stream.concat(
                        new TreeMap<>(matchLabels)
                                .entrySet().stream().map(label -> label.getKey() + "=" + label.getValue()),
                        matchExpressions.stream().map(Requirement::text))
                .collect(joining(","));
    }

    public record Requirement(
            @Required @JsonPropertyDescription("The label.") String key,

            @Required
            @Size(max = 64)
            @ValidationRule(
                    value = "self in ['In', 'NotIn', 'Exists', 'DoesNotExist']",
                    message = "write In, NotIn, Exists or DoesNotExist")
            @JsonPropertyDescription("In, NotIn, Exists or DoesNotExist.")
            String operator,

            @JsonPropertyDescription("For In and NotIn.") List<String> values) {
        boolean holds(Map<String, String> labels) {
            boolean present = labels.containsKey(key);
            return switch (operator) {
                case "In" -> present && values.contains(labels.get(key));
                case "NotIn" -> !present || !values.contains(labels.get(key));
                case "Exists" -> present;
                default -> !present;
            };
        }

        String text() {
            return switch (operator) {
                case "In", "NotIn" ->
                    key + " " + operator.toLowerCase(Locale.ROOT) + " (" + String.join(",", values) + ")";
                case "Exists" -> key;
                default -> "!" + key;
            };
        }
    }
}
