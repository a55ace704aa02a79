package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import io.kubeless.Event;
import io.kubeless.Request;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the event for an HTTP request. */
final class Events {
    /** The caller's mistake. */
    static final class Malformed extends Exception {
        Malformed(String message) {
            super(message);
        }
    }

    private Events() {}

    static Event from(String method, String target, Map<String, String> headers, byte[] body) throws Malformed {
        int mark = target.indexOf('?');
        var path = mark < 0 ? target : target.substring(0, mark);
        var request = new Request(method, path, query(mark < 0 ? "" : target.substring(mark + 1)), headers, body);
        var type = headers.getOrDefault("content-type", "");
        if (Json.mediaType(type).equals("application/cloudevents+json")) {
            return structured(request);
        }
        var attributes = headers.containsKey("ce-specversion") ? attributes(headers, type) : null;
        return new Event(request, attributes, body, value(body, type));
    }

    private static Map<String, Object> attributes(Map<String, String> headers, String type) {
        var attributes = new LinkedHashMap<String, Object>();
        headers.forEach((name, value) -> {
            if (name.startsWith("ce-")) {
                attributes.put(name.substring("ce-".length()), percentDecode(value));
            }
        });
        if (!type.isEmpty()) {
            attributes.put("datacontenttype", type);
        }
        return attributes;
    }

    private static Event structured(Request request) throws Malformed {
        if (!(parse(request.body(), JsonElement.class) instanceof JsonObject envelope)) {
            throw new Malformed("The CloudEvent is not a JSON object");
        }
        envelope.entrySet().removeIf(member -> member.getValue().isJsonNull());
        var data = envelope.remove("data");
        var base64 = envelope.remove("data_base64");
        var attributes = new LinkedHashMap<String, Object>();
        for (var member : envelope.entrySet()) {
            attributes.put(member.getKey(), Json.read(member.getValue().toString(), Object.class));
        }
        var type = String.valueOf(attributes.getOrDefault("datacontenttype", data == null ? "" : "application/json"));
        byte[] bytes = new byte[0];
        if (base64 != null) {
            try {
                bytes = Base64.getDecoder().decode(base64.getAsString());
            } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
                throw new Malformed("The CloudEvent's data_base64 is not base64");
            }
        } else if (data != null) {
            bytes = (data.isJsonPrimitive() && !Json.isJson(type) ? data.getAsString() : data.toString())
                    .getBytes(UTF_8);
        }
        return new Event(request, attributes, bytes, value(bytes, type));
    }

    private static @Nullable Object value(byte[] data, String type) throws Malformed {
        if (data.length == 0) {
            return "";
        }
        if (Json.isJson(type)) {
            return parse(data, Object.class);
        }
        try {
            return text(data);
        } catch (CharacterCodingException e) {
            return data;
        }
    }

    private static @Nullable Object parse(byte[] json, Class<?> type) throws Malformed {
        try {
            var text = text(json);
            if (text.isBlank()) {
                throw new Malformed("The body is not valid JSON");
            }
            return Json.read(text, type);
        } catch (JsonParseException | CharacterCodingException e) {
            throw new Malformed("The body is not valid JSON");
        }
    }

    private static String text(byte[] bytes) throws CharacterCodingException {
        var text = new String(bytes, UTF_8);
        // The strict decoder is slow, and needed only to tell whether a replacement character was there before.
        return text.indexOf('\uFFFD') < 0
                ? text
                : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    private static Map<String, String> query(String text) {
        var query = new LinkedHashMap<String, String>();
        for (var pair : text.replace('+', ' ').split("&", -1)) {
            if (!pair.isEmpty()) {
                var parts = pair.split("=", 2);
                query.putIfAbsent(percentDecode(parts[0]), parts.length < 2 ? "" : percentDecode(parts[1]));
            }
        }
        return query;
    }

    /** Unlike URLDecoder, it keeps a plus, and a percent sign that begins no escape. */
    private static String percentDecode(String text) {
        var bytes = text.getBytes(ISO_8859_1);
        var decoded = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                decoded.write(HexFormat.fromHexDigits(text, i + 1, i + 3));
                i += 3;
            } else {
                decoded.write(bytes[i++]);
            }
        }
        return decoded.toString(UTF_8);
    }
}
