package dev.pinion.operator.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.client.CustomResource;

/** An object of an add-on's kind. It is kept as JSON, since we read little of it and its schema is not ours. */
public abstract class AddOnResource extends CustomResource<JsonNode, JsonNode> implements Namespaced {
    public JsonNode spec() {
        return requireNonNullElse(getSpec(), Json.MAPPER.missingNode());
    }

    public JsonNode status() {
        return requireNonNullElse(getStatus(), Json.MAPPER.missingNode());
    }

    public String name() {
        return getMetadata().getName();
    }
}
