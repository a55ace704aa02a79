package dev.pinion.router.proxy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.route.Filter;
import dev.pinion.router.table.Door;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** The head of a new async call, as its function is to see it. */
final class Envelope {
    private static final String START_HEADER = "X-Start-Time";

    private final HttpServerRequest request;
    private final MultiMap headers = MultiMap.caseInsensitiveMultiMap();
    private final String rule;
    private final String path;
    private final String host;
    private final String id;
    private final String start = Long.toString(ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()));

    Envelope(HttpServerRequest request, Door door, List<Filter> filters, String rule, String path) {
        this.request = request;
        this.rule = rule;
        this.path = path;
        Headers.forward(request, door, filters, headers);
        Preferences.dropAsync(headers);
        host = requireNonNullElse(headers.get(HttpHeaders.HOST), String.valueOf(request.authority()));
        var given = requireNonNullElse(headers.get(Calls.ID_HEADER), "");
        id = given.isEmpty() ? UUID.randomUUID().toString() : given;
        headers.remove(HttpHeaders.HOST).set(Calls.ID_HEADER, id).set(START_HEADER, start);
    }

    CallHead head(String route) {
        var target = request.query() == null ? path : path + "?" + request.query();
        return new CallHead(
                id,
                route,
                rule,
                host,
                request.method().name(),
                new String(target.getBytes(ISO_8859_1), UTF_8), // As RequestLine.target does.
                Header.of(headers.entries()),
                headers.get(Calls.CALLBACK_HEADER));
    }

    /** Tells the client that its call is stored. */
    void accept() {
        var response = request.response().setStatusCode(202);
        if (Preferences.wantAsync(request.headers())) {
            response.putHeader("Preference-Applied", Preferences.ASYNC);
        }
        response.putHeader(Calls.ID_HEADER, id).putHeader(START_HEADER, start).end();
    }
}
