package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

public record Address(
        @Required @JsonPropertyDescription("External or Internal.")
        String type,

        @Required @JsonPropertyDescription("The URL.") String value) {

    public static final String ALL = "Every URL that is served, for each host and path.";
    public static final String EXTERNAL = "External";
    public static final String INTERNAL = "Internal";
}
