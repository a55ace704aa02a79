package dev.pinion.broker.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Keys;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Kafka;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A Kafka source's fields as the client's properties. */
final class KafkaSettings {
    /** The server sends a larger batch of records all the same, alone, and the client has no way to refuse it. */
    private static final int FETCH_BYTES = 2 << 20;

    private KafkaSettings() {}

    static Map<String, Object> of(SourceConfig config, Kafka kafka) {
        var settings = new HashMap<String, Object>(Map.of(
                "bootstrap.servers",
                Payloads.list(kafka.brokers()),
                "group.id",
                requireNonNull(kafka.consumerGroup()),
                "enable.auto.commit",
                false,
                "allow.auto.create.topics",
                false,
                "enable.metrics.push",
                false,
                "isolation.level",
                "read_committed",
                // For a partition that is added later. Where a new group begins is committed before it joins.
                "auto.offset.reset",
                "earliest",
                "max.poll.records",
                256,
                "fetch.max.bytes",
                FETCH_BYTES,
                "session.timeout.ms",
                15_000));
        settings.put("metadata.max.age.ms", 30_000);
        Optional.ofNullable(kafka.maxMessageBytes())
                .filter(bytes -> bytes > 0)
                .ifPresent(bytes -> settings.put("max.partition.fetch.bytes", (int) Math.min(bytes, FETCH_BYTES)));
        boolean login = Boolean.TRUE.equals(kafka.authRequired());
        boolean tls = kafka.tls() != null || (login && !Boolean.TRUE.equals(kafka.disableTls()));
        settings.put("security.protocol", (login ? "SASL_" : "") + (tls ? "SSL" : "PLAINTEXT"));
        if (login) {
            settings.putAll(login(config, kafka));
        }
        Payloads.pem(config, kafka.tls()).ifPresent(pem -> {
            if (pem.authorities() != null) {
                settings.putAll(Map.of("ssl.truststore.type", "PEM", "ssl.truststore.certificates", pem.authorities()));
            }
            if (new Keys(pem).identity().isPresent()) {
                settings.putAll(Map.of(
                        "ssl.keystore.type",
                        "PEM",
                        "ssl.keystore.certificate.chain",
                        requireNonNull(pem.certificate()),
                        "ssl.keystore.key",
                        requireNonNull(pem.key())));
            }
        });
        return settings;
    }

    private static Map<String, String> login(SourceConfig config, Kafka kafka) {
        var user = config.secret(kafka.saslUsernameRef())
                .map(String::strip)
                .or(() -> Payloads.given(kafka.saslUsername()));
        var password = config.secret(kafka.saslPasswordRef()).or(() -> Payloads.given(kafka.saslPassword()));
        if (user.isEmpty() || password.isEmpty()) {
            throw new IllegalArgumentException(
                    "authRequired needs saslUsername or saslUsernameRef, and saslPassword or saslPasswordRef");
        }
        var mechanism = config.secret(kafka.saslMechanismRef())
                .map(String::strip)
                .orElse(requireNonNullElse(kafka.saslMechanism(), "PLAIN"));
        if (!mechanism.matches("PLAIN|SCRAM-SHA-(256|512)")) {
            throw new IllegalArgumentException("saslMechanismRef must lead to PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512");
        }
        var module = "org.apache.kafka.common.security."
                + (mechanism.equals("PLAIN") ? "plain.PlainLoginModule" : "scram.ScramLoginModule");
        return Map.of(
                "sasl.mechanism",
                mechanism,
                "sasl.jaas.config",
                module + " required username=" + quoted(user.get()) + " password=" + quoted(password.get()) + ";");
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
