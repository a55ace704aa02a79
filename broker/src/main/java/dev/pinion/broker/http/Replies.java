package dev.pinion.broker.http;

import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.Json;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

public final class Replies {
    private static final Logger log = LoggerFactory.getLogger(Replies.class);

    private Replies() {}

    /** Answers with the cause as one line of text. */
    public static void refuse(HttpServerRequest request, Throwable failure) {
        var response = request.response();
        if (response.headWritten()) {
            response.reset();
            return;
        }
        int status = failure instanceof Refusal refusal ? refusal.status() : failure instanceof Trouble ? 503 : 500;
        if (status == 500) {
            log.error("A request to {} failed", request.path(), failure);
        }
        if (status == 429 || status == 503) {
            response.putHeader("Retry-After", "1");
        }
        response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; charset=utf-8")
                .end(failure.getMessage() + "\n");
        if (!request.isEnded()) {
            request.resume(); // The sender reads no answer until it has been rid of its body.
        }
    }

    /** Vert.x then ends the connection without saying so, and a client would send its next request down it. */
    public static void refuseMalformed(HttpServerRequest request) {
        request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        HttpServerRequest.DEFAULT_INVALID_REQUEST_HANDLER.handle(request);
    }

    static Future<Void> json(HttpServerRequest request, Object value) {
        return request.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                .end(Json.MAPPER.getNodeFactory().pojoNode(value).toString());
    }
}
