package dev.pinion.crds.route;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.runtime.FeatherDoor;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "(has(self.rules) && size(self.rules) > 0) || has(self.backendRefs)",
        message = "write rules, each with its backendRefs, or backendRefs alone for the default path")
@ValidationRule(
        value =
                "has(self.backendRefs) || has(self.feather) || !has(self.rules) || self.rules.all(rule, has(rule.backendRefs)"
                        + " || (has(rule.filters) && rule.filters.exists(f, f.type == 'RequestRedirect')))",
        message = "give each rule backendRefs, such as [{name: my-function}], or a RequestRedirect filter")
public record RouteSpec(
        @JsonPropertyDescription(RouteSpec.GATEWAY_REF) GatewayRef gatewayRef,

        @Size(max = 16) @JsonPropertyDescription(RouteSpec.HOSTNAMES)
        List<@Size(max = 253) @Pattern(Formats.HOSTNAME) String> hostnames,

        @JsonPropertyDescription(RouteSpec.VISIBILITY) @Nullable
        Visibility visibility,

        @Size(max = 16) @JsonPropertyDescription(RouteSpec.RULES)
        List<RouteRule> rules,

        @Size(min = 1, max = 16) @JsonPropertyDescription("The functions for every rule that names none.")
        List<RouteRule.FunctionRef> backendRefs,

        @Size(max = 64) @JsonPropertyDescription(RouteSpec.DAPR_TOKEN_HASH) @Nullable
        String daprTokenHash,

        @JsonPropertyDescription(FeatherDoor.DESCRIPTION) @Nullable
        FeatherDoor feather) {
    public static final String DAPR_TOKEN_HASH =
            "Makes this the app channel of the function's shared daprd, whose token has this SHA-256. The operator sets it.";

    public static final String GATEWAY_REF = "The Gateway to attach to. Default: openfunction/openfunction.";
    public static final String HOSTNAMES =
            "Hosts outside the cluster. Default: one made from the Gateway's hostTemplate.";
    public static final String VISIBILITY = "cluster-local leaves only the internal address. Default: public.";
    public static final String RULES =
            "Which requests are taken. Default: every path, or the prefix made from the Gateway's pathTemplate when hostnames are given.";

    public RouteSpec(
            GatewayRef gatewayRef,
            List<String> hostnames,
            @Nullable Visibility visibility,
            List<RouteRule> rules,
            List<RouteRule.FunctionRef> backendRefs,
            @Nullable String daprTokenHash) {
        this(gatewayRef, hostnames, visibility, rules, backendRefs, daprTokenHash, null);
    }

    public RouteSpec {
        gatewayRef = requireNonNullElse(gatewayRef, GatewayRef.DEFAULT);
    }
}
