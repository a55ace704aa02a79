package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The second port. */
final class AdminPort implements Http.Endpoint {
    private static final int BODY_LIMIT = 16 << 20;
    private static final String BEARER = "Bearer ";
    private static final Set<String> COMMANDS = Set.of("/load", "/run", "/execute");

    private final Supervisor supervisor;
    private final Settings settings;
    private final Metrics metrics;
    private final Activity activity;
    private final AtomicBoolean taken;

    AdminPort(Supervisor supervisor, Settings settings, Metrics metrics, Activity activity) {
        this.supervisor = supervisor;
        this.settings = settings;
        this.metrics = metrics;
        this.activity = activity;
        taken = new AtomicBoolean(settings.source() != null);
    }

    @Override
    public void serve(HttpExchange exchange) throws IOException, InterruptedException {
        var path = exchange.getRequestURI().getPath();
        if (!exchange.getRequestMethod().equals("POST")) {
            Http.send(exchange, get(path));
        } else if (!authorised(exchange)) {
            Http.send(exchange, Reply.error(401, "The bearer token is missing or wrong"));
        } else if (!COMMANDS.contains(path)) {
            Http.send(exchange, Reply.error(404, "Not found"));
        } else {
            activity.begin();
            try {
                command(exchange, path);
            } finally {
                activity.end();
            }
        }
    }

    private Reply get(String path) {
        return switch (path) {
            case "/healthz", "/ping" -> Reply.text(200, "OK");
            case "/metrics" ->
                new Reply(
                        200,
                        false,
                        Map.of("Content-Type", "text/plain; version=0.0.4; charset=utf-8"),
                        metrics.text().getBytes(UTF_8));
            default -> COMMANDS.contains(path) ? Reply.error(405, "Use POST") : Reply.error(404, "Not found");
        };
    }

    private void command(HttpExchange exchange, String path) throws IOException, InterruptedException {
        if (path.equals("/execute")) {
            Http.send(exchange, execute(exchange));
        } else if (taken.getAndSet(true)) {
            Http.send(exchange, Reply.error(409, "This runtime has been given its code already"));
        } else {
            Http.send(exchange, path.equals("/load") ? load(exchange) : run(exchange));
        }
    }

    private Reply load(HttpExchange exchange) throws InterruptedException {
        try {
            supervisor.load(read(exchange));
            return Reply.json(200, Map.of());
        } catch (LoadException e) {
            supervisor.fail(e);
            return refusal(e);
        }
    }

    private Reply run(HttpExchange exchange) throws InterruptedException {
        try {
            return Reply.json(200, supervisor.run(read(exchange)));
        } catch (LoadException e) {
            return refusal(e);
        } catch (IOException e) {
            return Reply.error(500, e.toString());
        } finally {
            supervisor.stop(0);
        }
    }

    private Reply execute(HttpExchange exchange) throws InterruptedException {
        var execution = supervisor.execution();
        if (execution == null) {
            return Reply.error(409, "No code is loaded");
        }
        try {
            return Reply.json(200, execution.run(read(exchange)));
        } catch (LoadException e) {
            return refusal(e);
        } catch (IOException e) {
            return Reply.error(500, e.toString());
        }
    }

    private static Reply refusal(LoadException e) {
        return Reply.error(e.httpStatus, e.reason());
    }

    private static Document read(HttpExchange exchange) throws LoadException {
        try {
            var body = exchange.getRequestBody().readNBytes(BODY_LIMIT + 1);
            if (body.length > BODY_LIMIT) {
                throw LoadException.tooLarge();
            }
            return Document.parse(new String(body, UTF_8));
        } catch (IOException e) {
            throw LoadException.code("The request was cut short");
        }
    }

    private boolean authorised(HttpExchange exchange) {
        var expected = settings.tokenSha256();
        var header = exchange.getRequestHeaders().getFirst("Authorization");
        if (expected == null || header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return false;
        }
        try {
            var digest = MessageDigest.getInstance("SHA-256")
                    .digest(header.substring(BEARER.length()).getBytes(UTF_8));
            return MessageDigest.isEqual(
                    HexFormat.of().formatHex(digest).getBytes(UTF_8),
                    expected.toLowerCase(Locale.ROOT).getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256", e);
        }
    }
}
