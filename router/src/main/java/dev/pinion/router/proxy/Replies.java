package dev.pinion.router.proxy;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.route.Filter;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;

/** The answers that the router gives itself. */
final class Replies {
    private Replies() {}

    static void badRequest(HttpServerRequest request, String flaw) {
        text(request, 400, flaw);
    }

    static void noRoute(HttpServerRequest request) {
        text(request, 404, "No function is served at this host and path.");
    }

    static void noPod(HttpServerRequest request) {
        request.response().putHeader("Retry-After", "1");
        text(request, 503, "The function has no pod that takes requests.");
    }

    static void podFailed(HttpServerRequest request) {
        text(request, 502, "The function closed the connection without an answer.");
    }

    static void redirect(HttpServerRequest request, Filter.Redirect redirect) {
        var scheme = requireNonNullElse(redirect.scheme(), request.isSSL() ? "https" : "http");
        int port = requireNonNullElse(
                redirect.port(), redirect.scheme() == null ? request.authority().port() : -1);
        boolean usualPort = port < 0 || port == (scheme.equals("https") ? Install.HTTPS_PORT : Install.HTTP_PORT);
        var location = scheme + "://"
                + requireNonNullElse(redirect.hostname(), request.authority().host()) + (usualPort ? "" : ":" + port)
                + request.path() + (request.query() == null ? "" : "?" + request.query());
        request.response().putHeader(HttpHeaders.LOCATION, location);
        text(request, redirect.statusCode(), location);
    }

    private static void text(HttpServerRequest request, int status, String message) {
        discardBody(request);
        var response = request.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; charset=utf-8");
        // Over HTTP/2, Vert.x would send a body in answer to HEAD.
        response.end(request.method().equals(HttpMethod.HEAD) ? "" : message + "\n");
    }

    /** Keeps the connection fit for the next request. */
    static void discardBody(HttpServerRequest request) {
        if (!request.isEnded()) {
            Intake.resume(request.handler(null).endHandler(null));
        }
    }
}
