package dev.pinion.crds.broker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.Json;
import dev.pinion.crds.events.SeenType;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one broker pod found. It changes only when a finding does, so a message holds no count and no time.
 *
 * @param findings by the id of a part of the {@link BrokerConfig}; a part that is still starting has none
 * @param eventTypes by the id of a bus that notes them, those that this pod has stored
 */
public record BrokerReport(Map<String, Finding> findings, Map<String, List<SeenType>> eventTypes) {
    public BrokerReport(Map<String, Finding> findings) {
        this(findings, Map.of());
    }

    /** A pod that has written nothing that can be read has found nothing. */
    public static BrokerReport read(@Nullable String json) {
        try {
            var report = Json.MAPPER.readValue(requireNonNullElse(json, "{}"), BrokerReport.class);
            // The copies refuse the nulls that a tenant could write.
            return new BrokerReport(
                    Map.copyOf(report.findings()),
                    report.eventTypes().entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, bus -> List.copyOf(bus.getValue()))));
        } catch (JsonProcessingException | RuntimeException e) {
            return new BrokerReport(Map.of());
        }
    }

    /** What a part is, in short, so that a finding on its earlier form is not taken for one on the present. */
    public static String digest(Object part) {
        return DaprTokens.hash(Json.canonical(part instanceof BusConfig bus ? withoutSubscribers(bus) : part))
                .substring(0, 16);
    }

    private static JsonNode withoutSubscribers(BusConfig bus) {
        return ((ObjectNode) Json.tree(bus)).without("subscribers");
    }

    /** {@code of} is the {@link #digest} of the part. */
    public record Finding(@Required String of, @Required Health health) {}

    /** What this pod says of a part as it is now. */
    public Optional<Health> on(String id, Object part) {
        return Optional.ofNullable(findings.get(id))
                .filter(finding -> finding.of().equals(digest(part)))
                .map(Finding::health);
    }
}
