package io.kubeless;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.runtime.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a function. The fields with a capital are Kubeless's, and are empty where the caller sent nothing. */
public final class Event {
    /** The body as text, or the data of a CloudEvent. */
    public final String Data;

    public final String EventID;
    public final String EventType;
    public final String EventTime;
    public final String EventNamespace;

    public final Request request;
    public final Response response = new Response();

    /** All attributes, or null if the call is not a CloudEvent. */
    public final @Nullable Map<String, Object> cloudEvent;

    private final byte[] bytes;
    private final @Nullable Object value;

    public Event(Request request, @Nullable Map<String, Object> cloudEvent, byte[] bytes, @Nullable Object value) {
        this.request = request;
        this.cloudEvent = cloudEvent;
        this.bytes = bytes;
        this.value = value;
        Data = new String(bytes, UTF_8);
        EventID = attribute("id", "event-id");
        EventTime = attribute("time", "event-time");
        EventNamespace = attribute("source", "event-namespace");
        EventType = cloudEvent == null ? request.headers().getOrDefault("event-type", dataType()) : dataType();
    }

    /**
     * The data: parsed if its type is JSON (Map, List, String, Long, Double, Boolean or null), a String if it is UTF-8,
     * and otherwise a byte[].
     */
    public @Nullable Object data() {
        return value;
    }

    /** The data, read as JSON into a record or another class. */
    public <T> @Nullable T data(Class<T> type) {
        return Json.read(Data, type);
    }

    public byte[] bytes() {
        return bytes;
    }

    private String dataType() {
        return attribute("datacontenttype", "content-type");
    }

    private String attribute(String name, String header) {
        return cloudEvent == null
                ? request.headers().getOrDefault(header, "")
                : String.valueOf(cloudEvent.getOrDefault(name, ""));
    }
}
