package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each map leads from the name of an event, which Triggers use, to its source. */
public record SourceSpec(
        @JsonPropertyDescription("The EventBus of this namespace, or else the ClusterEventBus, that stores the events.")
        @Nullable
        String eventBus,

        @JsonPropertyDescription("Where the events are posted.") @Nullable
        Sink sink,

        @JsonPropertyDescription("Retries and pace of the deliveries to sink.") @Nullable
        Delivery delivery,

        @JsonPropertyDescription(
                "Where events go that sink did not take. Default: the bus keeps them; with no bus, the source waits until sink takes them.")
        @Nullable
        Sink deadLetterSink,

        @Size(max = 32)
        @ValidationRule(
                value = "self.all(name, name.matches('^[a-z0-9]{1,63}$'))",
                message = "write each name with at most 63 lower-case letters and digits")
        @ValidationRule(
                value =
                        "self.all(name, !(name in ['id', 'specversion', 'time', 'data', 'datacontenttype', 'pinionhops']))",
                message =
                        "id, specversion, time, data, datacontenttype and pinionhops belong to each event, and cannot be set")
        @ValidationRule(
                value = "['type', 'source'].all(name, !(name in self) || self[name] != '')",
                message = "type and source cannot be empty")
        @JsonPropertyDescription("CloudEvents attributes that are set on every event, in place of its own.")
        Map<String, String> attributes,

        @Size(max = 100) @JsonPropertyDescription("Kafka topics, by the name of the event.")
        Map<String, Kafka> kafka,

        @Size(max = 100) @JsonPropertyDescription("Schedules, by the name of the event.")
        Map<String, Cron> cron,

        @Size(max = 100) @JsonPropertyDescription("MQTT topics, by the name of the event.")
        Map<String, Mqtt> mqtt,

        @Size(max = 100) @JsonPropertyDescription("Redis streams, by the name of the event.")
        Map<String, Redis> redis,

        @Size(max = 100) @JsonPropertyDescription("URLs that take any HTTP POST, by the name of the event.")
        Map<String, Webhook> webhook,

        @Size(max = 100)
        @JsonPropertyDescription("Kinds of this namespace whose changes are watched, by the name of the event.")
        Map<String, KubernetesWatch> kubernetes,

        @JsonPropertyDescription(Eventing.LOG_LEVEL) @Nullable
        String logLevel,

        @JsonPropertyDescription("Accepted for compatibility.") @Nullable
        JsonNode build) {}
