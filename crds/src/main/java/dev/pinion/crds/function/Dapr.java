package dev.pinion.crds.function;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a Function that speak of Dapr. */
public final class Dapr {
    private static final String NAME = "The component: one declared in this function, or an existing one.";
    private static final String TYPE = "The component's type, such as bindings.kafka.";
    private static final String TOPIC = "The topic, for a pub/sub component.";

    private Dapr() {}

    public record Trigger(
            @Required @JsonPropertyDescription(NAME) String name,
            @JsonPropertyDescription(TYPE) @Nullable String type,
            @JsonPropertyDescription(TOPIC) @Nullable String topic,

            @JsonPropertyDescription("The name under which the function's code knows this input.") @Nullable
            String inputName) {}

    public record Input(
            @JsonPropertyDescription("The component to read.") @Nullable
            Source dapr) {}

    public record Source(
            @Required @JsonPropertyDescription(NAME) String name,
            @JsonPropertyDescription(TYPE) @Nullable String type,
            @JsonPropertyDescription(TOPIC) @Nullable String topic) {}

    public record Output(
            @JsonPropertyDescription("The component to send to.") @Nullable
            Target dapr) {}

    @ValidationRule(value = "has(self.name) != has(self.component)", message = "write either name or component")
    public record Target(
            @JsonPropertyDescription(NAME) String name,

            @JsonPropertyDescription("Another spelling of name.") @Nullable
            String component,

            @JsonPropertyDescription(TYPE) @Nullable String type,
            @JsonPropertyDescription(TOPIC) @Nullable String topic,

            @JsonPropertyDescription("The binding's operation, such as create.") @Nullable
            String operation,

            @JsonDeserialize(contentUsing = AnyAsText.class)
            @JsonPropertyDescription("Metadata sent with each event. A value of any type is sent as text.")
            Map<String, String> metadata,

            @JsonPropertyDescription("The name under which the function's code knows this output.") @Nullable
            String outputName) {

        /** Both spellings make equal records, so that changing one for the other rolls no pod. */
        public Target {
            name = requireNonNull(name == null ? component : name, "write either name or component");
            component = null;
        }
    }

    public record State(
            @JsonPropertyDescription("The store. Without it the key names an existing component.") @Nullable
            Component spec) {}

    public record Component(
            @Required @JsonPropertyDescription(TYPE) String type,

            @Required @JsonPropertyDescription("The component's version, such as v1.")
            String version,

            @Required @JsonPropertyDescription("The component's settings.")
            List<Setting> metadata,

            @JsonPropertyDescription("Whether Dapr starts although the component fails.") @Nullable
            Boolean ignoreErrors,

            @JsonPropertyDescription("How long the component may take to start.") @Nullable
            String initTimeout) {}

    public record Setting(
            @Required @JsonPropertyDescription("The name of the setting.")
            String name,

            @JsonPropertyDescription("Its value, of any type.") @Nullable
            JsonNode value,

            @JsonPropertyDescription("A Secret that holds its value.") @Nullable
            SecretKey secretKeyRef) {}

    public record SecretKey(
            @Required @JsonPropertyDescription("The name of the Secret.")
            String name,

            @Required @JsonPropertyDescription("The key in the Secret.")
            String key) {}
}
