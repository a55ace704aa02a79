package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

public record Webhook(
        @JsonPropertyDescription("A token that callers must send as Authorization: Bearer.") @Nullable
        SecretKey tokenRef,

        @JsonPropertyDescription("A signature of the body that callers must send.") @Nullable
        Hmac hmac,

        @JsonPropertyDescription(
                "The header that has the event's id, such as X-GitHub-Delivery. Default: Idempotency-Key.")
        @Nullable
        String idHeader,

        @JsonPropertyDescription(
                "Takes events as a bus does: anything but a CloudEvent gets 400, and one that is sent twice is delivered twice.")
        @Nullable
        Boolean cloudEventsOnly) {
    public record Hmac(
            @Required @JsonPropertyDescription("The key.") SecretKey secretRef,

            @JsonPropertyDescription(
                    "The header that has the signature, in hex or base64, with or without a prefix such as sha256=. Default: X-Hub-Signature-256.")
            @Nullable
            String header,

            @Size(max = 64)
            @ValidationRule(value = "self in ['sha1', 'sha256', 'sha512']", message = "write sha1, sha256 or sha512")
            @JsonPropertyDescription("sha1, sha256 or sha512. Default: sha256.")
            @Nullable
            String algorithm) {}
}
