package dev.pinion.crds.route;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request fits when it meets every part. */
public record Match(
        @JsonPropertyDescription("The path. Default: the prefix /.")
        PathMatch path,

        @Size(max = 16) @JsonPropertyDescription("Headers that must all be present with these values.")
        List<Header> headers,

        @Size(max = 16) @JsonPropertyDescription("Query parameters that must all be present with these values.")
        List<Parameter> queryParams,

        @JsonPropertyDescription("The method. Default: any.") @Nullable
        Method method) {

    private static final String TYPE =
            "How the value is compared. Default: Exact. A regular expression has RE2 syntax and must fit all of the value.";

    public Match {
        path = requireNonNullElse(path, new PathMatch(PathMatch.Type.PREFIX, "/"));
    }

    public static Match prefix(String path) {
        return new Match(new PathMatch(PathMatch.Type.PREFIX, path), List.of(), List.of(), null);
    }

    public Stream<String> expressions() {
        return Stream.of(
                        Stream.of(path)
                                .filter(it -> it.type() == PathMatch.Type.REGEX)
                                .map(PathMatch::value),
                        headers.stream()
                                .filter(it -> it.type() == Comparison.REGEX)
                                .map(Header::value),
                        queryParams.stream()
                                .filter(it -> it.type() == Comparison.REGEX)
                                .map(Parameter::value))
                .flatMap(values -> values);
    }

    public enum Method {
        GET,
        HEAD,
        POST,
        PUT,
        DELETE,
        CONNECT,
        OPTIONS,
        TRACE,
        PATCH
    }

    public enum Comparison {
        @JsonProperty("Exact")
        EXACT,
        @JsonProperty("RegularExpression")
        REGEX
    }

    public record Header(
            @Required
            @Size(max = 256)
            @Pattern(Formats.HEADER_NAME)
            @JsonPropertyDescription("The header's name, in any case.")
            String name,

            @JsonPropertyDescription(TYPE) Comparison type,

            @Required @Size(min = 1, max = 4096) @JsonPropertyDescription("The header's value.")
            String value) {

        public Header {
            type = requireNonNullElse(type, Comparison.EXACT);
        }
    }

    public record Parameter(
            @Required @Size(min = 1, max = 256) @JsonPropertyDescription("The parameter's name.")
            String name,

            @JsonPropertyDescription(TYPE) Comparison type,

            @Required @Size(min = 1, max = 1024) @JsonPropertyDescription("The parameter's first value.")
            String value) {

        public Parameter {
            type = requireNonNullElse(type, Comparison.EXACT);
        }
    }
}
