package dev.pinion.router.proxy;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.route.Filter;
import dev.pinion.router.proxy.Grpc.Status;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;

/** The answers that the router gives itself. */
final class Replies {
    /** A framed grpc.health.v1.HealthCheckResponse with the status SERVING. */
    private static final byte[] SERVING = {0, 0, 0, 0, 2, 8, 1};

    private Replies() {}

    static void badRequest(HttpServerRequest request, String flaw) {
        refuse(request, 400, Status.INTERNAL, flaw);
    }

    static void noRoute(HttpServerRequest request) {
        refuse(request, 404, Status.UNIMPLEMENTED, "No function is served at this host and path.");
    }

    static void notTheDaprd(HttpServerRequest request) {
        refuse(request, 403, Status.PERMISSION_DENIED, "Only the function's daprd may call this address.");
    }

    static void noPod(HttpServerRequest request) {
        request.response().putHeader("Retry-After", "1");
        refuse(request, 503, Status.UNAVAILABLE, "The function has no pod that takes requests.");
    }

    static void podFailed(HttpServerRequest request) {
        refuse(request, 502, Status.UNAVAILABLE, "The function closed the connection without an answer.");
    }

    static void queueFull(HttpServerRequest request) {
        request.response().putHeader("Retry-After", "1");
        refuse(request, 429, Status.RESOURCE_EXHAUSTED, "Too many requests are waiting for the function.");
    }

    static void timedOut(HttpServerRequest request) {
        refuse(request, 504, Status.DEADLINE_EXCEEDED, "The function did not answer in time.");
    }

    /** Passes a health check for a function that has no pod, and would get one if called. */
    static void asleep(HttpServerRequest request) {
        var message = "The function is asleep.";
        if (Grpc.isCall(request)) {
            var response = grpc(request);
            Status.OK.addTo(response.trailers(), message);
            response.end(Buffer.buffer(SERVING));
        } else {
            text(request, 200, message);
        }
    }

    /** Ends a gRPC answer that has begun. A reset would read as INTERNAL, which clients do not retry. */
    static void podLeftGrpcCall(HttpServerRequest request) {
        discardBody(request);
        Status.UNAVAILABLE.addTo(
                request.response().trailers(), "The function closed the connection during its answer.");
        request.response().end();
    }

    static void redirect(HttpServerRequest request, Filter.Redirect redirect) {
        if (Grpc.isCall(request)) {
            trailersOnly(request, Status.UNIMPLEMENTED, "The route redirects, which a gRPC call cannot follow.");
            return;
        }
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

    /** For what no gRPC client asks. */
    static void refuse(HttpServerRequest request, int status, String message) {
        refuse(request, status, Status.UNIMPLEMENTED, message);
    }

    private static void refuse(HttpServerRequest request, int status, Status grpcStatus, String message) {
        if (Grpc.isCall(request)) {
            trailersOnly(request, grpcStatus, message);
        } else {
            text(request, status, message);
        }
    }

    private static void trailersOnly(HttpServerRequest request, Status status, String message) {
        var response = grpc(request);
        status.addTo(response.headers(), message);
        response.end();
    }

    private static HttpServerResponse grpc(HttpServerRequest request) {
        discardBody(request);
        return request.response().setStatusCode(200).putHeader(HttpHeaders.CONTENT_TYPE, Grpc.CONTENT_TYPE);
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
