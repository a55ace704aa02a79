package dev.pinion.broker.calls;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.calls.Parcels;
import io.fabric8.generator.annotation.Required;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Async calls and their results as events, whose data is a {@link Parcels parcel}. These are stored formats. */
public final class StoredCalls {
    private static final int MAX_ID = 256;
    private static final int SUBJECT_LENGTH = 128;
    private static final String SUBJECT = "subject";

    /** All of a callback but its body. */
    public record ResultHead(@Required String url, List<Header> headers) {}

    /** What both kinds of head have. */
    record AnyHead(List<Header> headers) {}

    private StoredCalls() {}

    /** Throws {@link Refusal} for a call that could not be made, or whose result could not be sent. */
    public static Event call(byte[] parcel, String namespace, CallsConfig config) {
        int headLength = Parcels.headLength(parcel);
        if (headLength > Calls.MAX_HEAD) {
            throw new Refusal(
                    431, "The path and headers of an async call may have " + Calls.MAX_HEAD / 1024 + " KiB together.");
        }
        if (parcel.length - headLength > Calls.MAX_BODY) {
            throw Refusal.tooLarge(Calls.tooLarge());
        }
        var head = head(parcel, CallHead.class);
        if (head.id().length() > MAX_ID) {
            throw Refusal.malformed(Calls.ID_HEADER + " may have " + MAX_ID + " characters.");
        }
        if (head.headers().stream()
                        .filter(header -> is(header, Calls.CALLBACK_HEADER))
                        .count()
                > 1) {
            throw Refusal.malformed("Send one " + Calls.CALLBACK_HEADER + ".");
        }
        if (head.callback() != null) {
            Callbacks.allowed(head.callback(), config);
        }
        var subject = head.method() + " " + head.target().split("\\?", 2)[0];
        var source = "/apis/core.openfunction.io/v1beta2/namespaces/" + namespace + "/functions/" + config.function();
        return Event.of(head.id(), source, "dev.pinion.call", parcel)
                .with(SUBJECT, subject.substring(0, Math.min(subject.length(), SUBJECT_LENGTH)));
    }

    /** {@code function} is its name.namespace. */
    public static Event result(Event call, String url, String function, Response response, Duration took) {
        var told = response.status() == 0
                ? Response.text(503, "The function gave no answer: " + response.failure())
                : response;
        var parcel = pack(call, url, function, told, took);
        if (told.head().cut() || Parcels.headLength(parcel) > Calls.MAX_HEAD) {
            // A part of an answer could be taken for the whole.
            var excuse = "The function answered " + told.status() + " with more than a callback carries: a body of "
                    + Calls.MAX_BODY + " bytes, and " + Calls.MAX_HEAD / 1024 + " KiB of headers.";
            parcel = pack(call, url, function, Response.text(502, excuse), took);
        }
        return new Event(call.attributes(), parcel).with("type", "dev.pinion.call.result");
    }

    /** For a list of dead letters: with its body for data, since headers hold credentials. */
    public static Event shown(Event stored) {
        try {
            var type = head(stored.data(), AnyHead.class).headers().stream()
                    .filter(header -> is(header, "Content-Type"))
                    .map(Header::value)
                    .findFirst();
            return new Event(stored.attributes(), Parcels.body(stored.data()))
                    .with(Event.CONTENT_TYPE, type.orElse(null));
        } catch (Refusal unreadable) {
            return new Event(stored.attributes(), new byte[0]);
        }
    }

    /** Throws {@link Refusal} if it has none. */
    public static <T> T head(byte[] parcel, Class<T> type) {
        try {
            return Parcels.head(parcel, type);
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed("This is no stored call: " + e.getMessage() + ".");
        }
    }

    private static byte[] pack(Event call, String url, String function, Response response, Duration took) {
        var headers = Trip.replacing(
                response.head().headers(),
                new Header(Calls.ID_HEADER, call.id()),
                new Header("X-Function-Name", function),
                new Header("X-Function-Status", Integer.toString(response.status())),
                new Header("X-Duration-Seconds", String.format(Locale.ROOT, "%.6f", took.toNanos() / 1e9)));
        return Parcels.pack(
                new ResultHead(url, Trip.endToEnd(headers)), response.body().getBytes());
    }

    private static boolean is(Header header, String name) {
        return header.name().equalsIgnoreCase(name);
    }
}
