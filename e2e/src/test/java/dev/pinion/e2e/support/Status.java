package dev.pinion.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import java.time.Instant;
import java.util.List;

/** The status of one of our objects at one moment. */
public record Status(JsonNode object) {
    public JsonNode at(String pointer) {
        return object.at("/status" + pointer);
    }

    public JsonNode condition(String type) {
        return at("/conditions")
                .valueStream()
                .filter(condition -> condition.get("type").asText().equals(type))
                .findFirst()
                .orElseGet(Json.MAPPER::missingNode);
    }

    public boolean holds(String type) {
        return condition(type).path("status").asText().equals("True");
    }

    public String message() {
        return condition("Ready").path("message").asText();
    }

    public List<String> hosts() {
        return at("/route/hosts").valueStream().map(JsonNode::asText).toList();
    }

    public List<String> addresses() {
        return at("/addresses").findValuesAsText("value");
    }

    public List<String> addresses(String type) {
        return at("/addresses")
                .valueStream()
                .filter(address -> address.get("type").asText().equals(type))
                .map(address -> address.get("value").asText())
                .toList();
    }

    public String currentReason() {
        return at("/observedGeneration").equals(object.at("/metadata/generation"))
                ? condition("Ready").path("reason").asText()
                : "";
    }

    Status obeyingConditionRules() {
        var standard = List.of("Ready", "Reconciling", "Stalled");
        assertThat(standard.stream().filter(this::holds))
                .as("conditions that hold in %s", this)
                .hasSizeLessThan(2);
        assertThat(standard.stream().map(this::condition)).allSatisfy(condition -> {
            assertThat(condition.get("observedGeneration")).isEqualTo(object.at("/metadata/generation"));
            assertThat(Instant.parse(condition.get("lastTransitionTime").asText()))
                    .isBeforeOrEqualTo(Instant.now());
            assertThat(condition.get("reason").asText()).matches("[A-Z][A-Za-z]+");
        });
        assertThat(message()).isNotBlank();
        return this;
    }

    @Override
    public String toString() {
        return at("").toString();
    }
}
