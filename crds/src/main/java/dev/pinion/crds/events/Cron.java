package dev.pinion.crds.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record Cron(
        @Required
        @JsonPropertyDescription(
                "Five fields, or six with seconds first; a descriptor such as @hourly; or @every and a duration.")
        String schedule,

        @JsonPropertyDescription("Such as Europe/Paris. Default: UTC.") @Nullable
        String timezone,

        @JsonPropertyDescription("The payload of each event. Default: none.") @Nullable
        String data,

        @JsonPropertyDescription("The payload's media type.") @Nullable
        String contentType,

        @Min(1)
        @Max(100)
        @JsonPropertyDescription(
                "After how many failed attempts a tick is dropped. Default: 3 in a Function; in an EventSource, none is.")
        @Nullable
        Integer attempts) {

    public Cron withDefaultAttempts(int fallback) {
        return new Cron(schedule, timezone, data, contentType, requireNonNullElse(attempts, fallback));
    }
}
