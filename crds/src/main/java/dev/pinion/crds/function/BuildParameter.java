package dev.pinion.crds.function;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.generator.annotation.Required;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record BuildParameter(
        @Required String name,
        @Nullable String value,
        @Nullable KeyReference configMapValue,
        @Nullable KeyReference secretValue,
        List<Item> values) {

    public record Item(
            @Nullable String value,
            @Nullable KeyReference configMapValue,
            @Nullable KeyReference secretValue) {}

    public record KeyReference(
            @Required String name,
            @Required String key,
            @Nullable String format) {}

    /** OpenFunction's schema has a list of parameters and its documentation a map, so both are in use. */
    static final class ListOrMap extends JsonDeserializer<List<BuildParameter>> {
        @Override
        public List<BuildParameter> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            var json = context.readTree(parser);
            if (json.isArray()) {
                return List.of(context.readTreeAsValue(json, BuildParameter[].class));
            }
            if (!json.isObject()) {
                throw JsonMappingException.from(parser, "write a list of {name, value}, or a map from name to value");
            }
            var parameters = new ArrayList<BuildParameter>();
            for (var member : json.properties()) {
                parameters.add(fromMap(member.getKey(), member.getValue(), parser));
            }
            return parameters;
        }

        @Override
        public List<BuildParameter> getEmptyValue(DeserializationContext context) {
            return List.of();
        }

        private static BuildParameter fromMap(String name, JsonNode value, JsonParser parser) throws IOException {
            if (value.isValueNode()) {
                return new BuildParameter(name, value.asText(""), null, null, List.of());
            }
            if (value.isObject() || !value.valueStream().allMatch(JsonNode::isValueNode)) {
                throw JsonMappingException.from(parser, "write a string or a list of strings as the value of " + name);
            }
            var items = value.valueStream().map(item -> new Item(item.asText(), null, null));
            return new BuildParameter(name, null, null, null, items.toList());
        }
    }
}
