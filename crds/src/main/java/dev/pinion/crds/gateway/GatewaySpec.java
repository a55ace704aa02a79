package dev.pinion.crds.gateway;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.route.GatewayRef;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "!(has(self.gatewayRef) && has(self.gatewayDef))",
        message =
                "keep gatewayRef (an existing Kubernetes Gateway) or gatewayDef (one to create), or neither to let the router be the gateway")
public record GatewaySpec(
        @Required
        @Size(max = 253)
        @ValidationRule(value = GatewaySpec.DOMAIN, message = "write a domain in lower case, such as example.com")
        @JsonPropertyDescription("The domain of the functions' generated hosts.")
        String domain,

        @Size(max = 253)
        @ValidationRule(value = GatewaySpec.DOMAIN, message = "write the cluster's DNS domain, such as cluster.local")
        @JsonPropertyDescription("The cluster's DNS domain. Default: cluster.local.")
        String clusterDomain,

        @Size(max = 253)
        @ValidationRule(
                value = "self.matches('^([-a-z0-9.]|[{][{]-? *[.](Name|Namespace|Domain) *-?[}][}])*$')",
                message = "write lower-case letters, digits, '-', '.', {{.Name}}, {{.Namespace}} and {{.Domain}}")
        @JsonPropertyDescription(
                "The host of a function that names none. Default: {{.Name}}.{{.Namespace}}.{{.Domain}}.")
        String hostTemplate,

        @Size(max = 253)
        @ValidationRule(
                value = "self.matches('^([-A-Za-z0-9._~/]|[{][{]-? *[.](Name|Namespace) *-?[}][}])*$')",
                message = "write letters, digits, '-', '.', '_', '~', '/', {{.Name}} and {{.Namespace}}")
        @JsonPropertyDescription(
                "The path prefix of a function that names hosts and no rules. Default: {{.Namespace}}/{{.Name}}.")
        String pathTemplate,

        @Size(max = 64)
        @JsonPropertyDescription(
                "Hosts that all namespaces may use, each under its own path prefix. The domain itself is always one.")
        List<@Size(max = 253) @Pattern(Formats.DNS_NAME) String> sharedHosts,

        @JsonPropertyDescription(
                "The label that names this Gateway on each HTTPRoute. Default: app.kubernetes.io/managed-by.")
        String httpRouteLabelKey,

        @JsonPropertyDescription("An existing Kubernetes Gateway that gets the listeners.") @Nullable
        GatewayRef gatewayRef,

        @JsonPropertyDescription("A Kubernetes Gateway to create with the listeners.") @Nullable
        Definition gatewayDef,

        @JsonPropertyDescription("The listeners. Default: HTTP on port 80, for routes from all namespaces.")
        Listeners gatewaySpec) {

    static final String DOMAIN = "self.matches('^[a-z0-9]([-a-z0-9]*[a-z0-9])?([.][a-z0-9]([-a-z0-9]*[a-z0-9])?)*$')";

    public GatewaySpec {
        clusterDomain = orDefault(clusterDomain, "cluster.local");
        hostTemplate = orDefault(hostTemplate, "{{.Name}}.{{.Namespace}}.{{.Domain}}");
        pathTemplate = orDefault(pathTemplate, "{{.Namespace}}/{{.Name}}");
        httpRouteLabelKey = orDefault(httpRouteLabelKey, "app.kubernetes.io/managed-by");
        gatewaySpec = requireNonNullElse(gatewaySpec, new Listeners(List.of(Listener.DEFAULT)));
    }

    private static String orDefault(@Nullable String value, String fallback) {
        return value == null || value.isEmpty() ? fallback : value;
    }

    public record Definition(
            @Size(min = 1, max = 253) @JsonPropertyDescription("Its name. Default: that of this Gateway.") @Nullable
            String name,

            @Required @Size(max = 63) @Pattern(Formats.DNS_LABEL) @JsonPropertyDescription("Its namespace.")
            String namespace,

            @Required @Size(min = 1, max = 253) @JsonPropertyDescription("Its GatewayClass.")
            String gatewayClassName) {}

    public record Listeners(
            @Required
            @Size(min = 1, max = 64)
            @ValidationRule(
                    value = "self.exists(listener, listener.name != 'ofn-http-internal')",
                    message =
                            "add a listener besides ofn-http-internal, such as {name: ofn-http-external, protocol: HTTP, port: 80}")
            @JsonPropertyDescription("Where requests come in.")
            List<Listener> listeners) {}
}
