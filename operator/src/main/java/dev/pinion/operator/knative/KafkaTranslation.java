package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Tls;
import dev.pinion.crds.knative.DeliverySpec;
import dev.pinion.crds.knative.KafkaSource;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.knative.KnativeSourceStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record KafkaTranslation(KafkaSource source, Scene scene) implements SourceTranslation {
    private static final String KEY_TYPE = "kafkasources.sources.knative.dev/key-type";

    @Override
    public EventSource eventSource() {
        var spec = source.getSpec();
        var kafka = Fields.of("brokers", String.join(",", spec.bootstrapServers()))
                .and("topic", String.join(",", spec.topics()))
                // Not by the uid, as in Knative, so that a source which is made again goes on where it stopped.
                .and(
                        "consumerGroup",
                        requireNonNullElse(
                                spec.consumerGroup(),
                                "knative-kafka-source-" + source.namespace() + "." + source.name()))
                .and("initialOffset", spec.initialOffset())
                .and(
                        "knativeEvents",
                        Fields.of("source", SourceTranslation.uri(source))
                                .and("keyType", source.getMetadata().getLabels().get(KEY_TYPE)));
        Optional.ofNullable(spec.net()).ifPresent(net -> addAccess(kafka, net));
        return Deliveries.addTo(
                        SourceTranslation.fields(spec.sink(), spec.ceOverrides(), Map.of()),
                        DeliverySpec.given(spec.delivery()))
                .and("kafka", Fields.of("records", kafka))
                .as(EventSource.class, source.namespace(), KnativeNames.child(source.name(), "kn-kafka"));
    }

    @Override
    public List<KnativeSourceStatus.Attributes> attributes() {
        return source.getSpec().topics().stream()
                .map(topic -> new KnativeSourceStatus.Attributes(
                        "dev.knative.kafka.event", SourceTranslation.uri(source) + "#" + topic))
                .toList();
    }

    private static void addAccess(Fields kafka, KafkaSource.Net net) {
        var tls = Optional.ofNullable(net.tls()).filter(KafkaSource.Tls::enable);
        tls.ifPresent(on -> kafka.and("tls", new Tls(key(on.caCert()), key(on.cert()), key(on.key()))));
        Optional.ofNullable(net.sasl())
                .filter(KafkaSource.Sasl::enable)
                .ifPresent(sasl -> kafka.and("authRequired", true)
                        .and("disableTls", tls.isEmpty())
                        .and("saslUsernameRef", key(sasl.user()))
                        .and("saslPasswordRef", key(sasl.password()))
                        .and("saslMechanismRef", key(sasl.type())));
    }

    private static @Nullable SecretKey key(KafkaSource.@Nullable Value value) {
        return value == null ? null : value.secretKeyRef();
    }
}
