package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

/** A type of event that a bus has stored, and from where. */
public record SeenType(
        @Required @JsonPropertyDescription("The attribute type.")
        String type,

        @Required @JsonPropertyDescription("The attribute source.")
        String source) {

    private static final int MAX_LENGTH = 256;

    /** Whether a status can hold it. Half a surrogate pair would not read back as it was written. */
    public boolean fits() {
        return type.length() <= MAX_LENGTH
                && source.length() <= MAX_LENGTH
                && (type + " " + source)
                        .codePoints()
                        .noneMatch(point ->
                                Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE);
    }
}
