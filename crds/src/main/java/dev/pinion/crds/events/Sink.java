package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.IntOrString;
import org.jspecify.annotations.Nullable;

@ValidationRule(value = "has(self.uri) || has(self.ref)", message = "write uri, ref or both")
public record Sink(
        @Size(max = 2048)
        @JsonPropertyDescription("An http or https URL. Beside ref it may be relative, such as /orders.")
        @Nullable
        String uri,

        @JsonPropertyDescription("The object that takes the events. It is followed when its address changes.") @Nullable
        Ref ref) {
    @ValidationRule(value = "!has(self.version) || !has(self.tag)", message = "keep only one of version and tag")
    public record Ref(
            @Required @JsonPropertyDescription("Such as core.openfunction.io/v1beta2.")
            String apiVersion,

            @Required @JsonPropertyDescription("Function, Service, EventBus, or any kind that has status.address.url.")
            String kind,

            @Required @JsonPropertyDescription("The name of the object.")
            String name,

            @JsonPropertyDescription("Its namespace. Default: this one.") @Nullable
            String namespace,

            @JsonPropertyDescription(
                    "For a Function: a version's number or spec.version label. Default: the Function's split.")
            @Nullable
            IntOrString version,

            @JsonPropertyDescription("For a Function: a tag of its traffic.") @Nullable
            String tag) {}
}
