package dev.pinion.operator.dapr;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.pinion.operator.plan.AddOnResource;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** A Dapr object that may be meant for some apps only. */
public abstract class ScopedResource extends AddOnResource {
    @JsonProperty
    private List<String> scopes = List.of();

    public void scopeTo(Collection<String> appIds) {
        scopes = List.copyOf(new TreeSet<>(appIds));
    }

    boolean serves(String appId) {
        return scopes.isEmpty() || scopes.contains(appId);
    }
}
