package dev.pinion.operator.dapr;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Group("dapr.io")
@Version("v1alpha1")
public final class Component extends ScopedResource {
    @JsonProperty
    private @Nullable JsonNode auth;

    public String digest() {
        return Long.toHexString(Names.hash(spec()));
    }

    String type() {
        return spec().path("type").asText();
    }

    public Stream<ConfigRef> secrets() {
        var store = auth == null ? "" : auth.path("secretStore").asText();
        return spec().path("metadata")
                .valueStream()
                .filter(unused -> store.isEmpty() || store.equals("kubernetes"))
                .map(setting -> setting.at("/secretKeyRef/name").asText())
                .filter(name -> !name.isEmpty())
                .map(name -> new ConfigRef(ConfigRef.Kind.SECRET, name));
    }
}
