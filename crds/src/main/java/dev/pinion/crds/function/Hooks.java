package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Hooks(
        @JsonPropertyDescription("Hooks that run before each call, in order.")
        List<String> pre,

        @JsonPropertyDescription("Hooks that run after each call, in order.")
        List<String> post,

        @JsonPropertyDescription("Override replaces the cluster's hooks; anything else adds to them.") @Nullable
        String policy) {

    public static final String OVERRIDE = "Override";
}
