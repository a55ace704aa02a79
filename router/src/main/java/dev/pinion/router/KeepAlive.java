package dev.pinion.router;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;

/** Decides, as an answer's head is written, whether an HTTP/1 connection carries another request. */
final class KeepAlive {
    private KeepAlive() {}

    static void decide(HttpServerRequest request, boolean leaving) {
        var response = request.response();
        if (request.version() == HttpVersion.HTTP_2 || response.getStatusCode() == 101) {
            return;
        }
        boolean mustClose = withholdsBody(request) || onlyCloseEndsAnswer(request);
        if (mustClose || leaving) {
            response.headers().set(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        }
        if (mustClose) {
            response.bodyEndHandler(unused -> request.connection().close());
        }
    }

    /** The body may never come, and the next request would be taken for it. */
    private static boolean withholdsBody(HttpServerRequest request) {
        return request.bytesRead() == 0
                && !request.isEnded()
                && request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true);
    }

    private static boolean onlyCloseEndsAnswer(HttpServerRequest request) {
        return request.version() == HttpVersion.HTTP_1_0
                && !request.response().headers().contains(HttpHeaders.CONTENT_LENGTH);
    }

    /** Vert.x then ends the connection without saying so, and a client would send its next request down it. */
    static void refuseMalformed(HttpServerRequest request) {
        request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        HttpServerRequest.DEFAULT_INVALID_REQUEST_HANDLER.handle(request);
    }
}
