package dev.pinion.crds.route;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RouteRule(
        @Size(max = 8) @JsonPropertyDescription(RouteRule.MATCHES)
        List<Match> matches,

        @Size(max = 16) @JsonPropertyDescription(RouteRule.FILTERS)
        List<Filter> filters,

        @Size(min = 1, max = 16) @JsonPropertyDescription("The functions that share the requests.")
        List<FunctionRef> backendRefs) {

    public static final String MATCHES = "The rule takes a request that fits any of these. Default: every request.";
    public static final String FILTERS = "What is done to the request on its way.";

    public RouteRule {
        matches = matches.isEmpty() ? List.of(Match.prefix("/")) : matches;
    }

    public record FunctionRef(
            @Required
            @Size(max = 63)
            @Pattern(Formats.DNS_LABEL)
            @JsonPropertyDescription("A Function in the Route's namespace.")
            String name,

            @JsonPropertyDescription(
                    "latest, a version number, or a spec.version label. Default: the Function's own split.")
            @Nullable
            IntOrString version,

            @Min(0) @Max(1_000_000) @JsonPropertyDescription("Its share of the requests. Default: 1.")
            Integer weight) {

        public FunctionRef {
            weight = requireNonNullElse(weight, 1);
        }
    }
}
