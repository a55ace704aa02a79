package dev.pinion.crds.function;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;

/** Reads a value of any type as text, since Dapr and KEDA take only that. A list or a mapping becomes its JSON. */
public final class AnyAsText extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        var value = context.readTree(parser);
        return value.isValueNode() ? value.asText() : value.toString();
    }

    @Override
    public String getNullValue(DeserializationContext context) {
        return "";
    }
}
