package dev.pinion.crds.function;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record HttpRoute(
        @JsonPropertyDescription(RouteSpec.GATEWAY_REF) GatewayRef gatewayRef,

        @Size(max = 16) @JsonPropertyDescription(RouteSpec.HOSTNAMES)
        List<@Size(max = 253) @Pattern(Formats.HOSTNAME) String> hostnames,

        @JsonPropertyDescription(RouteSpec.VISIBILITY) @Nullable
        Visibility visibility,

        @Size(max = 16) @JsonPropertyDescription(RouteSpec.RULES)
        List<Rule> rules) {

    public static final HttpRoute DEFAULT = new HttpRoute(GatewayRef.DEFAULT, List.of(), null, List.of());

    public HttpRoute {
        gatewayRef = requireNonNullElse(gatewayRef, GatewayRef.DEFAULT);
    }

    public record Rule(
            @Size(max = 8) @JsonPropertyDescription(RouteRule.MATCHES)
            List<Match> matches,

            @Size(max = 16) @JsonPropertyDescription(RouteRule.FILTERS)
            List<Filter> filters,

            @Size(max = 16)
            @JsonPropertyDescription("Accepted for compatibility. The backend is always the function itself.")
            List<BackendRef> backendRefs) {}

    public record BackendRef(
            @JsonPropertyDescription("The API group of the backend.") @Nullable
            String group,

            @JsonPropertyDescription("The kind of the backend.") @Nullable
            String kind,

            @Required @JsonPropertyDescription("The name of the backend.")
            String name,

            @JsonPropertyDescription("The namespace of the backend.") @Nullable
            String namespace,

            @JsonPropertyDescription("The port of the backend.") @Nullable
            Integer port,

            @JsonPropertyDescription("The backend's share of requests.") @Nullable
            Integer weight,

            @Size(max = 16) @JsonPropertyDescription("Filters for this backend alone.")
            List<Filter> filters) {}
}
