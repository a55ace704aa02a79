package dev.pinion.broker.filter;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.cel.common.values.CelByteString;
import dev.cel.common.values.NullValue;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** An event's parts as CEL takes them. */
final class CelValues {
    private CelValues() {}

    static Map<String, Object> attributesOf(Event event) {
        var attributes = new HashMap<String, Object>();
        event.attributes().forEach((name, value) -> attributes.put(name, value.toString()));
        return attributes;
    }

    /** JSON if it is that, else text, else bytes. */
    static Object dataOf(Event event) {
        if (event.data().length == 0) {
            return NullValue.NULL_VALUE;
        }
        return JsonFormat.text(event.data())
                .map(text -> JsonFormat.claimsJson(event) ? parsed(text) : text)
                .orElseGet(() -> CelByteString.of(event.data()));
    }

    private static Object parsed(String text) {
        try {
            return of(Plain.READER.readTree(text));
        } catch (JsonProcessingException e) {
            return text;
        }
    }

    private static Object of(JsonNode json) {
        return switch (json.getNodeType()) {
            case OBJECT ->
                json.propertyStream().collect(Collectors.toMap(Map.Entry::getKey, member -> of(member.getValue())));
            case ARRAY -> json.valueStream().map(CelValues::of).toList();
            case NUMBER ->
                json.isIntegralNumber() && json.canConvertToLong()
                        ? (Object) json.longValue()
                        : (Object) json.doubleValue();
            case BOOLEAN -> json.booleanValue();
            case STRING -> json.textValue();
            default -> NullValue.NULL_VALUE;
        };
    }

    private static final class Plain {
        /** The conversion recurses, so the depth is bounded well inside the stack. */
        static final ObjectMapper READER = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(100)
                                .build())
                        .build())
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }
}
