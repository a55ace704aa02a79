package dev.pinion.cli.events;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.crds.broker.DeadLetter;
import dev.pinion.crds.broker.PastEvent;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;

/** Events as one line each, for people. */
final class Lines {
    private static final int WIDTH = 120;

    private Lines() {}

    static String of(PastEvent past) {
        return line(
                past.time(),
                past.origin().isEmpty() ? "-" : past.origin().replaceFirst("^[^/]*/", ""),
                summary(past.event()),
                data(past.event()));
    }

    static String of(DeadLetter letter) {
        var cause = letter.cause();
        var why = cause.reason()
                + (cause.status() == 0 ? "" : " HTTP " + cause.status())
                + (cause.attempts() > 1 ? " after " + cause.attempts() + " attempts" : "")
                + (cause.detail().isEmpty() ? "" : ": " + cause.detail());
        return letter.number() + "  " + line(letter.time(), letter.subscriber(), summary(letter.event()), why);
    }

    private static String summary(JsonNode event) {
        return event.path("type").asText() + "  " + event.path("id").asText();
    }

    private static String data(JsonNode event) {
        var data = event.path("data");
        if (event.has("data_base64")) {
            var bytes = Base64.getDecoder().decode(event.get("data_base64").asText());
            return JsonFormat.text(bytes).orElse("(" + bytes.length + " bytes)");
        }
        return data.isTextual() ? data.asText() : data.toString();
    }

    /** What an event's sender wrote must not steer the terminal. */
    private static String line(String time, String who, String summary, String last) {
        var rest = last.length() > WIDTH ? last.substring(0, WIDTH) + "..." : last;
        return String.join(
                        "  ",
                        Instant.parse(time).truncatedTo(ChronoUnit.SECONDS).toString(),
                        who,
                        summary,
                        rest)
                .replaceAll("\\p{Cc}+", " ")
                .stripTrailing();
    }
}
