package dev.pinion.crds.gateway;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public record GatewayStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS + " The conditions of a Kubernetes Gateway follow them.")
        List<Condition> conditions,

        @JsonPropertyDescription("Where the gateway listens. Point the domain's DNS records here.")
        List<NetworkAddress> addresses,

        @JsonPropertyDescription("The state of each listener in the spec.")
        List<ListenerStatus> listeners,

        @JsonPropertyDescription("The Secrets in the router's namespace whose certificates it serves for this Gateway.")
        List<String> certificates)
        implements ResourceStatus {

    public record NetworkAddress(
            @JsonPropertyDescription("IPAddress or Hostname.") @Nullable
            String type,

            @Required @JsonPropertyDescription("The address.")
            String value) {}

    public record ListenerStatus(
            @Required @JsonPropertyDescription("The name of the listener.")
            String name,

            @JsonPropertyDescription("The kinds of route that it takes.")
            List<Listener.RouteKind> supportedKinds,

            @JsonPropertyDescription("How many routes it serves.")
            int attachedRoutes,

            @JsonPropertyDescription("Whether it works.") List<Condition> conditions) {

        /** The condition that says that the listener does not work, rather than not yet. */
        public Optional<Condition> failure() {
            return conditions.stream()
                    .filter(condition -> Set.of("Accepted", "Programmed").contains(condition.type()))
                    .filter(condition -> condition.status().equals("False")
                            && !condition.reason().equals("Pending"))
                    .findFirst();
        }
    }
}
