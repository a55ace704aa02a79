package dev.pinion.broker.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.pinion.crds.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON form of CloudEvents. The SDK's reader would parse {@code data} and write it anew; this one cuts it out. */
public final class JsonFormat {
    private static final int MAX_BATCH = 1000;
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(JsonFactory.Feature.CHARSET_DETECTION).build();

    private JsonFormat() {}

    public static Event read(byte[] json) {
        return parse(json, false).get(0);
    }

    static List<Event> readBatch(byte[] json) {
        return parse(json, true);
    }

    public static byte[] write(Event event) {
        var bytes = new ByteArrayOutputStream();
        try (var json = JSON.createGenerator(bytes)) {
            json.writeStartObject();
            for (var attribute : event.attributes().entrySet()) {
                json.writeObjectField(attribute.getKey(), attribute.getValue());
            }
            if (event.data().length > 0) {
                writeData(event, json);
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** For a document that holds the event. Its text goes in as it is. */
    public static JsonNode tree(Event event) {
        return Json.MAPPER.getNodeFactory().rawValueNode(new RawValue(new String(write(event), UTF_8)));
    }

    /** As the format has it, data of no stated type is JSON. */
    public static boolean claimsJson(Event event) {
        var type = withoutParameters(requireNonNullElse(event.attribute(Event.CONTENT_TYPE), "/json"));
        return type.endsWith("/json") || type.endsWith("+json");
    }

    /** The bytes as text, if they are UTF-8. */
    public static Optional<String> text(byte[] data) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(data)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    static String withoutParameters(String contentType) {
        int end = contentType.indexOf(';');
        return (end < 0 ? contentType : contentType.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    }

    private static void writeData(Event event, JsonGenerator json) throws IOException {
        var text = text(event.data());
        if (text.isPresent() && claimsJson(event) && isOneValue(text.get())) {
            json.writeFieldName("data");
            json.writeRawValue(text.get());
        } else if (text.isPresent()
                && String.valueOf(event.attribute(Event.CONTENT_TYPE)).matches("(?i)text/(?!json).*|.*[/+]xml.*")) {
            json.writeStringField("data", text.get());
        } else {
            json.writeBinaryField("data_base64", event.data());
        }
    }

    public static boolean isOneValue(String text) {
        try (var parser = JSON.createParser(text)) {
            return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<Event> parse(byte[] json, boolean batch) {
        var text = text(json).orElseThrow(() -> Refusal.malformed("the body is not UTF-8"));
        try (var parser = JSON.createParser(text)) {
            var first = parser.nextToken();
            var events = batch ? batch(parser, first, text) : List.of(event(parser, text));
            if (parser.nextToken() != null) {
                throw Refusal.malformed("something follows the JSON value");
            }
            return events;
        } catch (JsonProcessingException e) {
            throw Refusal.malformed("the body is not JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Event> batch(JsonParser parser, @Nullable JsonToken first, String text) throws IOException {
        if (first != JsonToken.START_ARRAY) {
            throw Refusal.malformed("a batch must be a JSON array");
        }
        var events = new ArrayList<Event>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (events.size() == MAX_BATCH) {
                throw Refusal.tooLarge("a batch may have " + MAX_BATCH + " events");
            }
            try {
                events.add(event(parser, text));
            } catch (Refusal e) {
                throw Refusal.malformed("event " + (events.size() + 1) + " of the batch: " + e.getMessage());
            }
        }
        return events;
    }

    private static Event event(JsonParser parser, String text) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw Refusal.malformed("an event must be a JSON object");
        }
        var attributes = new LinkedHashMap<String, Object>();
        String literal = null;
        String string = null;
        byte[] binary = null;
        for (var name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            var token = parser.nextToken();
            if (name.equals("data")) {
                literal = literal(parser, text);
                string = token == JsonToken.VALUE_STRING ? parser.getText() : null;
            } else if (token != JsonToken.VALUE_NULL && name.equals("data_base64")) {
                binary = base64(parser);
            } else if (token != JsonToken.VALUE_NULL && attributes.put(name, value(parser, name)) != null) {
                throw Refusal.malformed("the attribute " + name + " is there twice");
            }
        }
        if (binary != null && literal != null && !literal.equals("null")) {
            throw Refusal.malformed("an event may have data or data_base64, but not both");
        }
        if (binary != null || literal == null) {
            return new Event(attributes, requireNonNullElse(binary, new byte[0])).valid();
        }
        attributes.putIfAbsent(Event.CONTENT_TYPE, "application/json");
        var event = new Event(attributes, literal.getBytes(UTF_8)).valid();
        return string == null || claimsJson(event) ? event : new Event(attributes, string.getBytes(UTF_8));
    }

    /** The current value as it is written. */
    private static String literal(JsonParser parser, String text) throws IOException {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        if (parser.currentToken().isScalarValue() && parser.currentToken() != JsonToken.VALUE_STRING) {
            return parser.getText();
        }
        parser.skipChildren().finishToken();
        return text.substring(start, (int) parser.currentLocation().getCharOffset());
    }

    private static byte[] base64(JsonParser parser) throws IOException {
        try {
            if (parser.currentToken() == JsonToken.VALUE_STRING) {
                return Base64.getDecoder().decode(parser.getText());
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed("data_base64 is not base64: " + e.getMessage());
        }
        throw Refusal.malformed("data_base64 must be a string");
    }

    private static Object value(JsonParser parser, String name) throws IOException {
        var token = parser.currentToken();
        if (!token.isScalarValue()) {
            throw Refusal.malformed("the attribute " + name + " must be a string, an integer or a boolean");
        }
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() == JsonParser.NumberType.INT
                ? parser.getIntValue()
                : parser.getText();
    }
}
