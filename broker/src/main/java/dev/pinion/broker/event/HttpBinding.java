package dev.pinion.broker.event;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;

/** Events in HTTP messages. We read binary, structured and batch mode, and write the first two. */
public final class HttpBinding {
    /** Room for a batch, or for the largest event in base64. */
    public static final int MAX_BODY = 4 << 20;

    private static final String PREFIX = "ce-";
    private static final String STRUCTURED = "application/cloudevents";
    private static final String TRACE = "traceparent";

    private HttpBinding() {}

    /** Whether a message claims to hold events. */
    public static boolean hasEvents(MultiMap headers) {
        return headers.contains("ce-specversion") || mediaType(headers).startsWith(STRUCTURED);
    }

    /** Throws {@link Refusal} unless all of them are valid. */
    public static List<Event> read(MultiMap headers, byte[] body) {
        var type = mediaType(headers);
        if (!type.startsWith(STRUCTURED)) {
            return List.of(binary(headers, body));
        }
        return switch (type) {
            case STRUCTURED + "+json", STRUCTURED -> List.of(JsonFormat.read(body));
            case STRUCTURED + "-batch+json" -> JsonFormat.readBatch(body);
            default -> throw new Refusal(415, type + " is not supported; send JSON, or use binary mode");
        };
    }

    /** The event's data is the body. */
    public static void write(Event event, MultiMap headers) {
        event.attributes().forEach((name, value) -> {
            if (name.equals(Event.CONTENT_TYPE)) {
                headers.set(HttpHeaders.CONTENT_TYPE, value.toString());
                return;
            }
            var text = HeaderText.encode(value.toString());
            headers.set(PREFIX + name, text);
            if (name.equals(TRACE)) {
                headers.set(TRACE, text);
            }
        });
    }

    /** Returns the body. */
    public static byte[] writeStructured(Event event, MultiMap headers) {
        headers.set(HttpHeaders.CONTENT_TYPE, STRUCTURED + "+json");
        var trace = event.attribute(TRACE);
        if (trace != null) {
            headers.set(TRACE, HeaderText.encode(trace));
        }
        return JsonFormat.write(event);
    }

    private static Event binary(MultiMap headers, byte[] body) {
        var attributes = new LinkedHashMap<String, Object>();
        for (var header : headers) {
            var key = header.getKey();
            if (key.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
                var value = HeaderText.decode(header.getValue());
                var earlier = attributes.put(key.substring(PREFIX.length()).toLowerCase(Locale.ROOT), value);
                if (earlier != null && !earlier.equals(value)) {
                    throw Refusal.malformed("the header " + key + " is there twice");
                }
            }
        }
        if (attributes.isEmpty()) {
            throw Refusal.malformed(
                    "this is no CloudEvent: send the headers ce-specversion, ce-id, ce-source and ce-type, or the Content-Type application/cloudevents+json");
        }
        var type = headers.get(HttpHeaders.CONTENT_TYPE);
        if (type != null && !type.isEmpty()) {
            attributes.put(Event.CONTENT_TYPE, type);
        }
        var trace = headers.get(TRACE);
        if (trace != null) {
            attributes.putIfAbsent(TRACE, trace);
        }
        return new Event(attributes, body).valid();
    }

    private static String mediaType(MultiMap headers) {
        return JsonFormat.withoutParameters(requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), ""));
    }
}
