package dev.pinion.broker.event;

import static java.util.Objects.requireNonNullElse;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A CloudEvent. Its attributes and its data stay as they came: a time or a number is never written anew. */
public final class Event {
    /** With {@link #MAX_ATTRIBUTES} and a dead letter's cause, it fits the 1 MiB that a NATS server takes by default. */
    public static final int MAX_DATA = 1_000_000;

    /** Characters in all names and values together. */
    public static final int MAX_ATTRIBUTES = 4000;

    public static final String CONTENT_TYPE = "datacontenttype";
    public static final String PARTITION_KEY = "partitionkey";

    /** How often the event, or those that it answers, has been delivered. */
    public static final String HOPS = "pinionhops";

    private static final List<String> REQUIRED = List.of("specversion", "id", "source", "type");

    private final Map<String, Object> attributes;
    private final byte[] data;

    /** For what was valid when it was stored. A value is a String, an Integer or a Boolean. */
    public Event(Map<String, Object> attributes, byte[] data) {
        this.attributes = attributes;
        this.data = data;
    }

    /** A source's event; {@link #with} adds the rest. */
    public static Event of(String id, String source, String type, byte[] data) {
        return new Event(new TreeMap<>(Map.of("specversion", "1.0", "id", id, "source", source, "type", type)), data);
    }

    /** Throws {@link Refusal} unless it is a CloudEvent 1.0. */
    public Event valid() {
        for (var name : REQUIRED) {
            if (!(attributes.get(name) instanceof String value) || value.isEmpty()) {
                throw Refusal.malformed("the attribute " + name + " is missing, empty or not a string");
            }
        }
        if (!"1.0".equals(attribute("specversion"))) {
            throw Refusal.malformed("specversion must be 1.0");
        }
        for (var name : attributes.keySet()) {
            if (!isAttributeName(name)) {
                throw Refusal.malformed("\"" + name + "\" is no attribute name; use lower-case letters and digits");
            }
        }
        if (!isMediaType(requireNonNullElse(attribute(CONTENT_TYPE), "none"))) {
            throw Refusal.malformed("datacontenttype must be a media type, in ASCII");
        }
        var time = attribute("time");
        if (time != null && !isTime(time)) {
            throw Refusal.malformed("time must be in RFC 3339 form, such as 2026-01-31T12:00:00Z");
        }
        return this;
    }

    /** Throws {@link Refusal} if it is too large for a bus. */
    public Event storable() {
        if (data.length > MAX_DATA) {
            throw Refusal.tooLarge("an event's data may have " + MAX_DATA + " bytes");
        }
        int length = 0;
        for (var attribute : attributes.entrySet()) {
            length += attribute.getKey().length()
                    + attribute.getValue().toString().length();
        }
        if (length > MAX_ATTRIBUTES) {
            throw Refusal.tooLarge("an event's attributes may have " + MAX_ATTRIBUTES + " characters together");
        }
        return this;
    }

    public static boolean isAttributeName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if ((letter < 'a' || letter > 'z') && (letter < '0' || letter > '9')) {
                return false;
            }
        }
        return !name.isEmpty() && !name.equals("data");
    }

    /** Whether it can be a Content-Type header. */
    public static boolean isMediaType(String text) {
        return !text.isBlank()
                && text.charAt(0) != ' '
                && text.chars().allMatch(letter -> letter >= ' ' && letter <= '~');
    }

    public Map<String, Object> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    public @Nullable String attribute(String name) {
        var value = attributes.get(name);
        return value == null ? null : value.toString();
    }

    public String id() {
        return String.valueOf(attribute("id"));
    }

    /** Empty if there is none. It is shared, so it must not be changed. */
    public byte[] data() {
        return data;
    }

    public int hops() {
        var hops = attribute(HOPS);
        try {
            return hops == null ? 0 : Math.max(0, Integer.parseInt(hops));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** A copy with one attribute set or, for null, removed. */
    public Event with(String name, @Nullable Object value) {
        var changed = new LinkedHashMap<>(attributes);
        changed.compute(name, (key, old) -> value);
        return new Event(changed, data);
    }

    /** The same event, with these attributes in place of its own. */
    public Event with(Map<String, String> overrides) {
        if (overrides.isEmpty()) {
            return this;
        }
        var changed = new LinkedHashMap<>(attributes);
        changed.putAll(overrides);
        return new Event(changed, data);
    }

    private static boolean isTime(String text) {
        try {
            // Java knows no leap second.
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.parse(text.replace(":59:60", ":59:59"));
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
