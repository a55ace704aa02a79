package dev.pinion.crds;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.client.CustomResource;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of our kinds. Reading one never fails, since a single bad object would stop the watch of all the others: a spec
 * that does not fit is left out, and {@link #unreadable} says why.
 */
public abstract class Resource<S, T extends ResourceStatus> extends CustomResource<S, T> {
    private final Class<S> specType;
    private final Class<T> statusType;
    private @Nullable String readError;

    protected Resource(Class<S> specType, Class<T> statusType) {
        this.specType = specType;
        this.statusType = statusType;
    }

    public Optional<String> unreadable() {
        return getSpec() == null ? Optional.of(requireNonNullElse(readError, "spec is missing")) : Optional.empty();
    }

    public Optional<T> status() {
        return Optional.ofNullable(getStatus());
    }

    /** The status, if it describes the present spec. */
    public Optional<T> currentStatus() {
        return status().filter(status ->
                Objects.equals(status.observedGeneration(), getMetadata().getGeneration()));
    }

    /** Whether the operator has ever written its status. */
    public boolean wasReportedOn() {
        return status().filter(status -> status.observedGeneration() > 0).isPresent();
    }

    public String name() {
        return getMetadata().getName();
    }

    public String namespace() {
        return getMetadata().getNamespace();
    }

    public String key() {
        return namespace() + "/" + name();
    }

    @JsonSetter("spec")
    void readSpec(JsonNode json) {
        try {
            setSpec(Json.MAPPER.treeToValue(json, specType));
        } catch (JsonProcessingException e) {
            setSpec(null);
            readError = "spec" + location(e) + ": " + e.getOriginalMessage();
        }
    }

    @JsonSetter("status")
    void readStatus(JsonNode json) {
        try {
            setStatus(Json.MAPPER.treeToValue(json, statusType));
        } catch (JsonProcessingException e) {
            setStatus(null); // The operator writes a new one.
        }
    }

    private static String location(JsonProcessingException e) {
        return e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step ->
                                step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                        .collect(joining())
                : "";
    }
}
