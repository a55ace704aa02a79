package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import org.jspecify.annotations.Nullable;

public record Redis(
        @Required
        @JsonPropertyDescription("The host and port; for a cluster or for sentinels, several, separated by commas.")
        String redisHost,

        @JsonPropertyDescription("The stream's key. Default: the name of the event.") @Nullable
        String stream,

        @JsonPropertyDescription("Default: <namespace>-esc-redis-<EventSource>-<event>.") @Nullable
        String consumerGroup,

        @JsonPropertyDescription(
                "The field of an entry that holds the payload. Default: data. An entry without it is sent as a JSON object.")
        @Nullable
        String field,

        @JsonPropertyDescription("The user.") @Nullable String redisUsername,
        @JsonPropertyDescription("The password.") @Nullable String redisPassword,

        @JsonPropertyDescription("The password, from a Secret.") @Nullable
        SecretKey redisPasswordRef,

        @JsonPropertyDescription("Whether to use TLS.") @Nullable
        Boolean enableTLS,

        @JsonPropertyDescription("Turns TLS on, with these certificates.") @Nullable
        Tls tls,

        @JsonPropertyDescription("node, the default, or cluster.") @Nullable
        String redisType,

        @JsonPropertyDescription("Whether redisHost names sentinels.") @Nullable
        Boolean failover,

        @JsonPropertyDescription("The master that the sentinels are asked for.") @Nullable
        String sentinelMasterName,

        @JsonPropertyDescription("The number of the database.") @Nullable
        Long redisDB,

        @JsonPropertyDescription(Redis.NO_CLAIMS) @Nullable String processingTimeout,
        @JsonPropertyDescription(Redis.NO_CLAIMS) @Nullable String redeliverInterval,

        @JsonPropertyDescription("How long connecting may take. Default: 5s.") @Nullable
        String dialTimeout,

        @JsonPropertyDescription("How long an answer may take. Default: 10s.") @Nullable
        String readTimeout,

        @JsonPropertyDescription("The first wait before connecting again.") @Nullable
        String redisMinRetryInterval,

        @JsonPropertyDescription("The longest such wait.") @Nullable
        String redisMaxRetryInterval,

        @JsonPropertyDescription("Accepted for compatibility. The source never gives up.") @Nullable
        Long redisMaxRetries,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        String writeTimeout,

        @JsonPropertyDescription(Redis.NO_POOL) @Nullable Long poolSize,
        @JsonPropertyDescription(Redis.NO_POOL) @Nullable String poolTimeout,
        @JsonPropertyDescription(Redis.NO_POOL) @Nullable String maxConnAge,
        @JsonPropertyDescription(Redis.NO_POOL) @Nullable Long minIdleConns,
        @JsonPropertyDescription(Redis.NO_POOL) @Nullable String idleCheckFrequency,
        @JsonPropertyDescription(Redis.NO_POOL) @Nullable String idleTimeout) {
    private static final String NO_CLAIMS =
            "Accepted for compatibility. What is unacknowledged is read again as soon as the source starts.";
    private static final String NO_POOL = "Accepted for compatibility. The source needs no pool of connections.";
}
