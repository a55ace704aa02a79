package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Condition;
import dev.pinion.crds.ResourceStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RouteStatus(
        @JsonPropertyDescription(ResourceStatus.OBSERVED_GENERATION)
        long observedGeneration,

        @JsonPropertyDescription(ResourceStatus.CONDITIONS) List<Condition> conditions,
        @JsonPropertyDescription(RouteStatus.HOSTS) List<String> hosts,
        @JsonPropertyDescription(RouteStatus.PATHS) List<PathMatch> paths,
        @JsonPropertyDescription(RouteStatus.VERDICT) List<Condition> gatewayConditions,
        @JsonPropertyDescription(Address.ALL) List<Address> addresses,

        @JsonPropertyDescription(Addressable.DESCRIPTION) @Nullable
        Addressable address,

        @JsonPropertyDescription("What the router serves for this route.") @Nullable
        RouteTable table)
        implements ResourceStatus {

    public static final String HOSTS = "The hosts that were granted; the internal one is last.";
    public static final String PATHS = "The paths of all rules.";
    public static final String VERDICT = "The gateway's verdict: the conditions of the HTTPRoute, or the router's own.";
}
