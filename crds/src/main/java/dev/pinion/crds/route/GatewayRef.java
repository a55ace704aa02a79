package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;

public record GatewayRef(
        @Required @Size(min = 1, max = 253) @JsonPropertyDescription("The name of the Gateway.")
        String name,

        @Required @Size(max = 63) @Pattern(Formats.DNS_LABEL) @JsonPropertyDescription("The namespace of the Gateway.")
        String namespace) {

    public static final GatewayRef DEFAULT = new GatewayRef("openfunction", "openfunction");

    public String key() {
        return namespace + "/" + name;
    }
}
