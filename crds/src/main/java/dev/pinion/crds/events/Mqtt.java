package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record Mqtt(
        @Required @JsonPropertyDescription("Such as tcp://user:password@host:1883, or ssl://host:8883 for TLS.")
        String url,

        @Required @JsonPropertyDescription("The topic, which may have wildcards.")
        String topic,

        @JsonPropertyDescription("The client id. Default: <namespace>-esc-mqtt-<event>, as in OpenFunction.") @Nullable
        String consumerID,

        @JsonPropertyDescription("With 0 the server sends no message again. 2 counts as 1, the default.") @Nullable
        Long qos,

        @JsonPropertyDescription("Whether the server forgets what arrives while the source is away. Default: false.")
        @Nullable
        Boolean cleanSession,

        @JsonPropertyDescription("Accepted for compatibility; it is a setting of publishers.") @Nullable
        Boolean retain,

        @JsonPropertyDescription("The user, if url has none.") @Nullable
        String username,

        @JsonPropertyDescription("The user's password, from a Secret.") @Nullable
        SecretKey passwordRef,

        @JsonPropertyDescription("The authorities to trust, in PEM form.") @Nullable
        String caCert,

        @JsonPropertyDescription("The client's certificate, in PEM form.") @Nullable
        String clientCert,

        @JsonPropertyDescription("The client's key, in PEM form.") @Nullable
        String clientKey,

        @JsonPropertyDescription("The same three, from Secrets.") @Nullable
        Tls tls) {}
