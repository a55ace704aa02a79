package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record TrafficShare(
        @Required @JsonPropertyDescription("The version's number.")
        int version,

        @JsonPropertyDescription("Its share of the requests.")
        int percent,

        @JsonPropertyDescription("Its tag.") @Nullable String tag,

        @JsonPropertyDescription("The address of the tag.") @Nullable
        String url) {

    /** The version with the largest share. */
    public static Optional<Integer> main(List<TrafficShare> shares) {
        return shares.stream()
                .max(Comparator.comparingInt(TrafficShare::percent))
                .map(TrafficShare::version);
    }
}
