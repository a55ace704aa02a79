package dev.pinion.crds.route;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ValidationRule(
        value = "has(self.requestHeaderModifier) == (self.type == 'RequestHeaderModifier')"
                + " && has(self.requestRedirect) == (self.type == 'RequestRedirect')"
                + " && has(self.requestMirror) == (self.type == 'RequestMirror')"
                + " && has(self.extensionRef) == (self.type == 'ExtensionRef')",
        message = "write the one field that type names, such as requestRedirect for RequestRedirect")
public record Filter(
        @Required @JsonPropertyDescription("The kind of filter.")
        Type type,

        @JsonPropertyDescription("Changes the request's headers.") @Nullable
        HeaderModifier requestHeaderModifier,

        @JsonPropertyDescription("Answers with a redirect.") @Nullable
        Redirect requestRedirect,

        @JsonPropertyDescription("Sends a copy of the request. Needs a Gateway API implementation.") @Nullable
        Mirror requestMirror,

        @JsonPropertyDescription("A filter of the Gateway API implementation.") @Nullable
        Extension extensionRef) {

    public enum Type {
        @JsonProperty("RequestHeaderModifier")
        HEADER_MODIFIER,
        @JsonProperty("RequestRedirect")
        REDIRECT,
        @JsonProperty("RequestMirror")
        MIRROR,
        @JsonProperty("ExtensionRef")
        EXTENSION
    }

    public record HeaderModifier(
            @Size(max = 16) @JsonPropertyDescription("Headers that replace any of the same name.")
            List<Header> set,

            @Size(max = 16) @JsonPropertyDescription("Headers added after any of the same name.")
            List<Header> add,

            @Size(max = 16) @JsonPropertyDescription("The names of headers to remove.")
            List<String> remove) {

        public Stream<String> names() {
            return Stream.concat(Stream.concat(set.stream(), add.stream()).map(Header::name), remove.stream());
        }
    }

    public record Header(
            @Required @Size(max = 256) @Pattern(Formats.HEADER_NAME) @JsonPropertyDescription("The header's name.")
            String name,

            @Required
            @Size(min = 1, max = 4096)
            @Pattern("^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$")
            @JsonPropertyDescription("The header's value.")
            String value) {}

    public record Redirect(
            @Pattern("^https?$") @JsonPropertyDescription("http or https. Default: that of the request.") @Nullable
            String scheme,

            @Size(max = 253)
            @Pattern(Formats.DNS_NAME)
            @JsonPropertyDescription("The host. Default: that of the request.")
            @Nullable
            String hostname,

            @Min(1)
            @Max(65535)
            @JsonPropertyDescription("The port. Default: that of the scheme, else that of the request.")
            @Nullable
            Integer port,

            @ValidationRule(value = "self == 301 || self == 302", message = "write 301 or 302")
            @JsonPropertyDescription("301 or 302. Default: 302.")
            Integer statusCode) {

        public Redirect {
            statusCode = requireNonNullElse(statusCode, 302);
        }
    }

    public record Mirror(
            @Required @JsonPropertyDescription("What gets the copy.")
            MirrorTarget backendRef) {}

    public record MirrorTarget(
            @JsonPropertyDescription("Its API group. Default: the core group.") @Nullable
            String group,

            @JsonPropertyDescription("Its kind. Default: Service.") @Nullable
            String kind,

            @Required @JsonPropertyDescription("Its name.") String name,

            @JsonPropertyDescription("Its namespace. Default: this one.") @Nullable
            String namespace,

            @Min(1) @Max(65535) @JsonPropertyDescription("Its port.") @Nullable
            Integer port) {}

    public record Extension(
            @Required @JsonPropertyDescription("The API group of the filter's object.")
            String group,

            @Required @JsonPropertyDescription("Its kind.") String kind,
            @Required @JsonPropertyDescription("Its name.") String name) {}
}
