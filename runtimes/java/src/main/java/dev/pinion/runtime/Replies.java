package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kubeless.Response;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes the HTTP answer for what a handler returns. */
final class Replies {
    private static final String TYPE = "Content-Type";
    /** The server's to set, since it frames the body. */
    private static final Set<String> FRAMING = Set.of("Content-Length", "Transfer-Encoding", "Connection");

    private Replies() {}

    static Reply from(@Nullable Object value, Response response, String functionName) {
        if (response.status < 200 || response.status > 599) {
            throw new IllegalArgumentException("The status " + response.status + " is not from 200 to 599");
        }
        var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        var body = value instanceof Map<?, ?> map && isCloudEvent(map)
                ? cloudEvent(map, headers, functionName)
                : body(value, headers);
        headers.putAll(response.headers);
        FRAMING.forEach(headers::remove);
        headers.forEach(Replies::check);
        return new Reply(response.status, false, headers, body);
    }

    private static boolean isCloudEvent(Map<?, ?> map) {
        // Not containsKey, which a sorted map with other keys answers with an exception.
        return map.keySet().stream()
                        .filter(key -> "specversion".equals(key) || "type".equals(key))
                        .count()
                == 2;
    }

    private static byte[] body(@Nullable Object value, Map<String, String> headers) {
        if (value == null) {
            return new byte[0];
        }
        if (value instanceof CharSequence text) {
            headers.put(TYPE, Reply.TEXT);
            return text.toString().getBytes(UTF_8);
        }
        if (value instanceof byte[] bytes) {
            headers.put(TYPE, "application/octet-stream");
            return bytes;
        }
        headers.put(TYPE, "application/json");
        return Json.write(value);
    }

    private static byte[] cloudEvent(Map<?, ?> event, Map<String, String> headers, String functionName) {
        var data = event.get("data_base64") instanceof String base64
                ? Base64.getDecoder().decode(base64)
                : event.get("data");
        var body = body(data, headers);
        headers.put("ce-id", UUID.randomUUID().toString());
        headers.put("ce-source", percentEncode(functionName.isEmpty() ? "function" : functionName));
        event.forEach((name, value) -> {
            if (value != null
                    && !name.equals("data")
                    && !name.equals("data_base64")
                    && !name.equals("datacontenttype")) {
                headers.put("ce-" + name, percentEncode(value.toString()));
            }
        });
        if (event.get("datacontenttype") instanceof String type) {
            headers.put(TYPE, type);
            if (data instanceof CharSequence && Json.isJson(type)) {
                return Json.write(data.toString());
            }
        }
        return body;
    }

    private static String percentEncode(String text) {
        var encoded = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            if (b > ' ' && b <= '~' && b != '"' && b != '%') {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    private static void check(String name, @Nullable String value) {
        if (name.isEmpty()
                || !name.chars().allMatch(c -> c > ' ' && c <= '~' && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0)
                || value == null
                || !value.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= 0xFF && c != 0x7F))) {
            throw new IllegalArgumentException(
                    "The header \"" + name + "\" has a name or a value that HTTP does not allow");
        }
    }
}
