package dev.pinion.operator.dapr;

import dev.pinion.crds.Json;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.Map;
import java.util.Set;

@Group("dapr.io")
@Version("v1alpha1")
public final class Resiliency extends ScopedResource {
    /**
     * Has the shared daprd try an event again for about a minute, as OpenFunction's proxy does. Most bindings would
     * otherwise drop one whose pod or router went away. A user's policy for a Component wins over this default.
     */
    static Resiliency retryingEvents(String namespace, String function, Set<String> appIds) {
        var retry = Map.of("policy", "exponential", "maxInterval", "15s", "maxRetries", 10);
        var resiliency = new Resiliency();
        resiliency.setMetadata(Metadata.of(namespace, Daprd.name(function), Map.of()));
        resiliency.setSpec(Json.tree(Map.of(
                "policies", Map.of("retries", Map.of("DefaultComponentInboundRetryPolicy", retry)),
                "targets", Map.of())));
        resiliency.scopeTo(appIds);
        return resiliency;
    }
}
