package dev.pinion.broker.http;

import dev.pinion.broker.bus.Bus;
import dev.pinion.broker.delivery.DeadLetters;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.store.Log;
import dev.pinion.crds.broker.PastEvent;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

/** What {@code pinion events} asks of a bus. A list has the next few entries {@code after} a number, and is empty at the end. */
record Console(Bus bus) {
    private static final Pattern LETTER = Pattern.compile("/dead-letters/([0-9]{1,18})(/replay)?");

    Future<Void> answer(HttpServerRequest request, String path) {
        var store = bus.store();
        var letter = LETTER.matcher(path);
        var route = request.method() + " " + (letter.matches() ? path.replace(letter.group(1), "N") : path);
        Future<?> result = switch (route) {
            case "GET /history" ->
                store.history()
                        .after(number(request, "after"))
                        .map(page -> page.stream().map(Console::past).toList());
            case "GET /history/position" ->
                store.history().before(Instant.now().minusMillis(number(request, "millisAgo")));
            case "GET /dead-letters" ->
                store.deadLetters()
                        .after(number(request, "after"))
                        .map(page -> page.stream().map(DeadLetters::of).toList());
            case "GET /dead-letters/last" -> store.deadLetters().lastNumber();
            case "POST /dead-letters/N/replay" ->
                bus.replay(Long.parseLong(letter.group(1)), Optional.ofNullable(request.getParam("to")))
                        .map(true);
            case "DELETE /dead-letters/N" ->
                store.deadLetters().remove(Long.parseLong(letter.group(1))).map(true);
            default -> throw new Refusal(404, "there is no " + route);
        };
        return result.compose(value -> Replies.json(request, value));
    }

    private static PastEvent past(Log.Entry entry) {
        return new PastEvent(entry.number(), entry.time().toString(), entry.label(), JsonFormat.tree(entry.event()));
    }

    private static long number(HttpServerRequest request, String parameter) {
        var text = request.getParam(parameter, "0");
        if (!text.matches("[0-9]{1,15}")) {
            throw Refusal.malformed(parameter + " must be a number");
        }
        return Long.parseLong(text);
    }
}
