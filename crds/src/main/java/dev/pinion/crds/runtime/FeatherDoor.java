package dev.pinion.crds.runtime;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;

/** What the router needs to serve the Feather protocol on a Route. */
public record FeatherDoor(
        @Required
        @Size(max = 63)
        @JsonPropertyDescription("The pool, in the Route's namespace, whose pods run the programs.")
        String pool,

        @Required @Size(max = 64) @JsonPropertyDescription("The SHA-256 of the bearer token.")
        String tokenHash,

        @Required @Min(1) @Max(300) @JsonPropertyDescription("How many seconds a program may run.")
        int timeoutSeconds,

        @Required @Min(1) @Max(FeatherDoor.BYTE_LIMIT) @JsonPropertyDescription("The most bytes of a request's body.")
        int inputLimit,

        @Required
        @Min(1)
        @Max(FeatherDoor.BYTE_LIMIT)
        @JsonPropertyDescription("The most bytes that a program may print.")
        int outputLimit) {

    public static final int BYTE_LIMIT = 2 << 20;
    public static final String DESCRIPTION = "Makes this the Feather address of a Runtime. The operator sets it.";
}
