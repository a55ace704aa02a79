package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.runtime.FeatherDoor;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contract between the operator and the router: one Route, with every name resolved and every claim decided. */
public record RouteTable(
        @JsonPropertyDescription("The public hosts. The internal ones follow from the Route's name.")
        List<Host> hosts,

        @JsonPropertyDescription("The rules, in the order of the spec.")
        List<Rule> rules,

        @JsonPropertyDescription(RouteSpec.DAPR_TOKEN_HASH) @Nullable
        String daprTokenHash,

        @JsonPropertyDescription(FeatherDoor.DESCRIPTION) @Nullable
        FeatherDoor feather,

        @JsonPropertyDescription("Set if one of its functions takes async calls.") @Nullable
        AsyncDoor async) {

    public static final RouteTable EMPTY = new RouteTable(List.of(), List.of(), null);

    /** Set by an HTTPRoute to the {@link Rule#id} that the gateway matched. */
    public static final String RULE_HEADER = "pinion-rule";

    public RouteTable(List<Host> hosts, List<Rule> rules, @Nullable String daprTokenHash) {
        this(hosts, rules, daprTokenHash, null, null);
    }

    public List<String> functions() {
        return rules.stream()
                .flatMap(rule -> rule.backends().stream())
                .map(Backend::function)
                .distinct()
                .toList();
    }

    public boolean sendsTo(String service) {
        return rules.stream()
                .flatMap(rule -> rule.backends().stream())
                .anyMatch(backend -> service.equals(backend.service()));
    }

    /** The ways into the router from outside. */
    public enum Entrance {
        /** The router is the gateway, on port 80. */
        HTTP,
        /** The router is the gateway, on port 443. */
        HTTPS,
        /** The router is the backend of an HTTPRoute. */
        BACKEND
    }

    public record Host(
            @Required @JsonPropertyDescription("The host, or a wildcard.")
            String name,

            @Required @JsonPropertyDescription("The router's listener that serves it.")
            Entrance entrance) {}

    public record Rule(
            @Required @JsonPropertyDescription("Names the rule in the header that an HTTPRoute sets.")
            String id,

            @JsonPropertyDescription(RouteRule.MATCHES) List<Match> matches,
            @JsonPropertyDescription(RouteRule.FILTERS) List<Filter> filters,

            @JsonPropertyDescription("The pods that share the requests.")
            List<Backend> backends) {}

    public record Backend(
            @Required @JsonPropertyDescription("The Function.")
            String function,

            @JsonPropertyDescription("The Service of one of its versions; absent while it has none.") @Nullable
            String service,

            @Required @JsonPropertyDescription("Its share of the requests.")
            int weight) {}
}
