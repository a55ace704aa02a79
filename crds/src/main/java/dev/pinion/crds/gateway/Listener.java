package dev.pinion.crds.gateway;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Listener(
        @Required @Size(max = 253) @Pattern(Formats.DNS_NAME) @JsonPropertyDescription("The name of the listener.")
        String name,

        @Required @Min(1) @Max(65535) @JsonPropertyDescription("The port.")
        int port,

        @Required @Size(min = 1, max = 255) @JsonPropertyDescription("HTTP or HTTPS.")
        String protocol,

        @Size(max = 253)
        @Pattern(Formats.HOSTNAME)
        @JsonPropertyDescription("Accepted for compatibility. A listener's hostname is always *.<domain>.")
        @Nullable
        String hostname,

        @JsonPropertyDescription("The certificates of an HTTPS listener.") @Nullable
        Tls tls,

        @JsonPropertyDescription("Which routes may attach. Default: those of the Gateway's own namespace.") @Nullable
        AllowedRoutes allowedRoutes) {

    /** OpenFunction's listener for calls inside the cluster. The router takes those itself. */
    public static final String INTERNAL = "ofn-http-internal";

    static final Listener DEFAULT = new Listener(
            "ofn-http-external", 80, "HTTP", null, null, new AllowedRoutes(List.of(), new Namespaces(From.ALL, null)));

    public Listener withHostname(@Nullable String hostname) {
        return new Listener(name, port, protocol, hostname, tls, allowedRoutes);
    }

    public List<CertificateRef> certificates() {
        return tls == null ? List.of() : tls.certificateRefs();
    }

    public record Tls(
            @Pattern("^(Terminate|Passthrough)$")
            @JsonPropertyDescription("Terminate or Passthrough. Default: Terminate.")
            @Nullable
            String mode,

            @Size(max = 64) @JsonPropertyDescription("The Secrets that hold the certificates.")
            List<CertificateRef> certificateRefs,

            @Size(max = 16) @JsonPropertyDescription("Options of the Gateway API implementation.")
            Map<String, String> options) {}

    public record CertificateRef(
            @JsonPropertyDescription("Its API group. Default: the core group.") @Nullable
            String group,

            @JsonPropertyDescription("Its kind. Default: Secret.") @Nullable
            String kind,

            @Required @Size(min = 1, max = 253) @JsonPropertyDescription("Its name.")
            String name,

            @JsonPropertyDescription("Its namespace. Default: that of the gateway that listens.") @Nullable
            String namespace) {}

    public record AllowedRoutes(
            @Size(max = 8) @JsonPropertyDescription("The kinds of route. Default: those of the protocol.")
            List<RouteKind> kinds,

            @JsonPropertyDescription("The namespaces.") @Nullable
            Namespaces namespaces) {}

    public record RouteKind(
            @JsonPropertyDescription("The API group. Default: gateway.networking.k8s.io.") @Nullable
            String group,

            @Required @JsonPropertyDescription("The kind.") String kind) {}

    public record Namespaces(
            @JsonPropertyDescription("All, Same or Selector. Default: Same.")
            From from,

            @JsonPropertyDescription("The namespaces' labels, for Selector.") @Nullable
            Selector selector) {

        public Namespaces {
            from = requireNonNullElse(from, From.SAME);
        }
    }

    public enum From {
        @JsonProperty("All")
        ALL,
        @JsonProperty("Same")
        SAME,
        @JsonProperty("Selector")
        SELECTOR
    }

    public record Selector(
            @JsonPropertyDescription("Labels that must have these values.")
            Map<String, String> matchLabels,

            @JsonPropertyDescription("Requirements that must all be met.")
            List<Requirement> matchExpressions) {}

    public record Requirement(
            @Required @JsonPropertyDescription("The label.") String key,

            @Required
            @Pattern("^(In|NotIn|Exists|DoesNotExist)$")
            @JsonPropertyDescription("In, NotIn, Exists or DoesNotExist.")
            String operator,

            @JsonPropertyDescription("The values, for In and NotIn.")
            List<String> values) {}
}
