package dev.pinion.crds.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

@ValidationRule(value = "!has(self.data) || !has(self.dataBase64)", message = "keep only one of data and dataBase64")
public record Cron(
        @Required
        @JsonPropertyDescription(
                "Five fields, or six with seconds first; a descriptor such as @hourly; or @every and a duration.")
        String schedule,

        @JsonPropertyDescription("Such as Europe/Paris. Default: UTC.") @Nullable
        String timezone,

        @JsonPropertyDescription("The payload of each event. Default: none.") @Nullable
        String data,

        @JsonPropertyDescription("The payload in base64, in place of data.") @Nullable
        String dataBase64,

        @JsonPropertyDescription("The payload's media type.") @Nullable
        String contentType,

        @Min(1)
        @Max(100)
        @JsonPropertyDescription(
                "After how many failed attempts a tick is dropped. Default: 3 in a Function; in an EventSource, none is.")
        @Nullable
        Integer attempts) {

    public Cron(
            String schedule,
            @Nullable String timezone,
            @Nullable String data,
            @Nullable String contentType,
            @Nullable Integer attempts) {
        this(schedule, timezone, data, null, contentType, attempts);
    }

    public Cron withDefaultAttempts(int fallback) {
        return new Cron(schedule, timezone, data, dataBase64, contentType, requireNonNullElse(attempts, fallback));
    }
}
