package dev.pinion.broker.jetstream;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HeaderText;
import dev.pinion.crds.DaprTokens;
import io.nats.client.impl.Headers;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event as a NATS message, in the binary mode of CloudEvents. This is a stored format. */
final class Messages {
    private static final String ATTRIBUTE = "ce-";
    private static final String NOTE = "Pinion-";
    static final String KEY = "Nats-Msg-Id";

    private Messages() {}

    static Headers headers(Event event, Map<String, String> notes, @Nullable String key) {
        var headers = keyed(key);
        event.attributes().forEach((name, value) -> headers.put(ATTRIBUTE + name, HeaderText.encode(value.toString())));
        notes.forEach((name, value) -> headers.put(NOTE + name, HeaderText.encode(value)));
        return headers;
    }

    /** The server keeps every recent key in memory, so it gets a short hash. */
    static Headers keyed(@Nullable String key) {
        return key == null
                ? new Headers()
                : new Headers().put(KEY, DaprTokens.hash(key).substring(0, 32));
    }

    static Event event(@Nullable Headers headers, byte @Nullable [] data) {
        return new Event(new LinkedHashMap<>(withPrefix(ATTRIBUTE, headers)), requireNonNullElse(data, new byte[0]));
    }

    static Map<String, String> notes(@Nullable Headers headers) {
        return withPrefix(NOTE, headers);
    }

    private static Map<String, String> withPrefix(String prefix, @Nullable Headers headers) {
        var found = new LinkedHashMap<String, String>();
        if (headers != null) {
            headers.forEach((name, values) -> {
                if (name.startsWith(prefix)) {
                    found.put(
                            name.substring(prefix.length()), values.isEmpty() ? "" : HeaderText.decode(values.get(0)));
                }
            });
        }
        return found;
    }
}
