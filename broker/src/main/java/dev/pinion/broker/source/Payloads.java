package dev.pinion.broker.source;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.broker.Pem;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Tls;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What sources have in common. */
public final class Payloads {
    private Payloads() {}

    /** Most servers keep no media type, and a function's framework parses by it, so one is guessed. */
    public static Event typed(Event event, @Nullable String stated) {
        if (isDataType(stated)) {
            return event.with(Event.CONTENT_TYPE, stated);
        }
        var guess = JsonFormat.text(event.data())
                .map(text -> text.stripLeading().matches("(?s)[{\\[].*") && JsonFormat.isOneValue(text)
                        ? "application/json"
                        : "text/plain; charset=utf-8");
        return event.data().length == 0
                ? event
                : event.with(Event.CONTENT_TYPE, guess.orElse("application/octet-stream"));
    }

    /** Whether it can be the media type of an event's data. */
    static boolean isDataType(@Nullable String stated) {
        return stated != null
                && stated.length() <= 256
                && Event.isMediaType(stated)
                && !stated.toLowerCase(Locale.ROOT).startsWith("application/cloudevents");
    }

    /** A key or a topic of any length and any bytes, as an attribute. Equal ones stay equal. */
    static String label(byte[] bytes) {
        var text = JsonFormat.text(bytes).orElseGet(() -> Base64.getEncoder().encodeToString(bytes));
        return text.length() <= 256 ? text : DaprTokens.hash(text);
    }

    static Optional<Pem> pem(SourceConfig config, @Nullable Tls tls) {
        return Optional.ofNullable(tls)
                .map(given -> new Pem(
                        config.secret(given.caCertRef()).orElse(null),
                        config.secret(given.clientCertRef()).orElse(null),
                        config.secret(given.clientKeyRef()).orElse(null)));
    }

    static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).filter(value -> !value.isEmpty());
    }

    static List<String> list(@Nullable String commaSeparated) {
        return Stream.ofNullable(commaSeparated)
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
