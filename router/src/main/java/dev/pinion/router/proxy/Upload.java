package dev.pinion.router.proxy;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;

/** A request's body on its way to a broker. It streams, so the router holds little of it. */
final class Upload {
    private final HttpServerRequest request;
    private final long limit;
    private final boolean hasBody;
    private long bytes;

    /** Make it at once: a request with no body was never paused, and has ended by the time there is a connection. */
    Upload(HttpServerRequest request, long limit) {
        this.request = request;
        this.limit = limit;
        hasBody = !RequestLine.hasNoBody(request) && !request.isEnded();
    }

    boolean hasBody() {
        return hasBody;
    }

    boolean claimsTooMuch() {
        return Long.parseLong(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0")) > limit;
    }

    /** After either callback, the caller must reset {@code upstream}. */
    void stream(HttpClientRequest upstream, Runnable tooLarge, Runnable broken) {
        request.exceptionHandler(unused -> broken.run())
                .endHandler(unused -> upstream.end())
                .handler(chunk -> {
                    bytes += chunk.length();
                    if (bytes > limit) {
                        tooLarge.run();
                        return;
                    }
                    upstream.write(chunk);
                    if (upstream.writeQueueFull()) {
                        Intake.pause(request);
                        upstream.drainHandler(unused -> resume());
                    }
                });
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.response().writeContinue();
        }
        resume();
    }

    private void resume() {
        if (!request.isEnded()) {
            Intake.resume(request);
        }
    }
}
