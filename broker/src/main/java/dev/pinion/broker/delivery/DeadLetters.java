package dev.pinion.broker.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.broker.calls.StoredCalls;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.broker.store.Log;
import dev.pinion.crds.broker.DeadLetter;
import dev.pinion.crds.calls.Calls;
import java.util.Base64;
import java.util.Map;

/** How a dead letter carries its cause: to a sink in Knative's extensions, and in the store as notes. */
public final class DeadLetters {
    private DeadLetters() {}

    public static Event marked(Event event, DeadLetter.Cause cause) {
        return event.with("knativeerrordest", cause.destination())
                .with("knativeerrorcode", cause.status() == 0 ? 500 : cause.status())
                .with(
                        "knativeerrordata",
                        cause.detail().isEmpty()
                                ? null
                                : Base64.getEncoder()
                                        .encodeToString(cause.detail().getBytes(UTF_8)));
    }

    static Map<String, String> notes(DeadLetter.Cause cause) {
        return Map.of(
                "Reason", cause.reason(),
                "Destination", cause.destination(),
                "Status", Integer.toString(cause.status()),
                "Attempts", Integer.toString(cause.attempts()),
                "Detail", cause.detail());
    }

    public static DeadLetter of(Log.Entry entry) {
        var notes = entry.notes();
        var cause = new DeadLetter.Cause(
                notes.getOrDefault("Reason", ""),
                notes.getOrDefault("Destination", ""),
                Integer.parseInt(notes.getOrDefault("Status", "0")),
                Integer.parseInt(notes.getOrDefault("Attempts", "0")),
                notes.getOrDefault("Detail", ""));
        var event = Calls.isPrivate(entry.label()) ? StoredCalls.shown(entry.event()) : entry.event();
        return new DeadLetter(entry.number(), entry.time().toString(), entry.label(), cause, JsonFormat.tree(event));
    }
}
