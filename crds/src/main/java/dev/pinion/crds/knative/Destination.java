package dev.pinion.crds.knative;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.HasMetadata;
import org.jspecify.annotations.Nullable;

@ValidationRule(value = Destination.GIVEN, message = Destination.GIVEN_MESSAGE)
@ValidationRule(value = Destination.RELATIVE, message = Destination.RELATIVE_MESSAGE)
@ValidationRule(value = Destination.PLAIN, message = Destination.PLAIN_MESSAGE)
public record Destination(
        @JsonPropertyDescription("An object with status.address.url, or a Service.") @Nullable
        Reference ref,

        @Size(max = 2048) @JsonPropertyDescription("A URL; beside ref, one that is relative to its address.") @Nullable
        String uri,

        @Size(max = 65536) @JsonPropertyDescription("Not supported.") @Nullable
        String CACerts,

        @Size(max = 2048) @JsonPropertyDescription("Not supported.") @Nullable
        String audience) {
    static final String GIVEN = "has(self.uri) || has(self.ref)";
    static final String GIVEN_MESSAGE = "write uri, ref or both";
    static final String RELATIVE = "!has(self.uri) || has(self.ref) != self.uri.matches('^[a-zA-Z]+://')";
    static final String RELATIVE_MESSAGE = "write a whole URL in uri alone, and a relative one beside ref";
    static final String PLAIN = "!has(self.CACerts) && !has(self.audience)";
    static final String PLAIN_MESSAGE = "Pinion supports neither CACerts nor audience";

    public static Destination of(HasMetadata object) {
        return new Destination(Reference.to(object), null, null, null);
    }
}
