package dev.pinion.router.proxy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;

/** Carries one request to one pod and the answer back. Each side is read only as fast as the other takes it. */
final class Relay {
    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final HttpClientRequest upstream;
    private final Promise<Void> done = Promise.promise();
    private boolean requestSent;

    Relay(HttpServerRequest request, HttpClientRequest upstream) {
        this.request = request;
        this.response = request.response();
        this.upstream = upstream;
    }

    /** Completes when the pod has no more to do for this request, whatever happened. */
    Future<Void> run() {
        response.closeHandler(unused -> abandon());
        upstream.exceptionHandler(unused -> {}); // Its response fails too.
        if (response.closed()) {
            abandon();
        } else if (Headers.asksForWebSocket(request)) {
            Headers.addWebSocketUpgrade(upstream.headers());
            upstream.connect().onComplete(this::answer, this::fail);
            request.resume();
        } else {
            upstream.response().onComplete(this::answer, this::fail);
            sendBody();
        }
        return done.future();
    }

    private void sendBody() {
        var headers = request.headers();
        boolean sized = headers.contains(HttpHeaders.CONTENT_LENGTH);
        boolean expectsContinue = headers.contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true);
        if (expectsContinue || headers.contains(HttpHeaders.TRANSFER_ENCODING)) {
            // The body may not come until the pod has spoken.
            upstream.setChunked(!sized)
                    .continueHandler(unused -> response.writeContinue())
                    .writeHead();
        }
        upstream.drainHandler(unused -> request.resume());
        request.handler(chunk -> {
                    if (!sized && !upstream.isChunked()) {
                        upstream.setChunked(true); // HTTP/2 announces no body.
                    }
                    upstream.write(chunk);
                    if (upstream.writeQueueFull()) {
                        request.pause();
                    }
                })
                .endHandler(unused -> {
                    requestSent = true;
                    upstream.end();
                })
                .exceptionHandler(unused -> abandon())
                .resume();
    }

    private void answer(HttpClientResponse answer) {
        if (response.closed()) {
            abandon();
            return;
        }
        response.setStatusCode(answer.statusCode());
        Headers.copy(answer.headers(), response.headers());
        if (answer.statusCode() == 101) {
            tunnel(answer);
            return;
        }
        if (hasBody(answer) && !response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
            // A stream's head is sent at once: its first bytes may be long in coming.
            response.setChunked(true).writeHead();
        }
        answer.pipe().endOnComplete(false).to(response).onComplete(unused -> finish(answer), this::fail);
    }

    private void finish(HttpClientResponse answer) {
        if (!answer.trailers().isEmpty()) {
            response.trailers().addAll(answer.trailers());
        }
        if (!requestSent) {
            // The pod answered without reading all of the request.
            Replies.discardBody(request);
            upstream.connection().close();
        }
        response.end();
        done.tryComplete();
    }

    private void tunnel(HttpClientResponse answer) {
        var pod = answer.netSocket().pause();
        Headers.addWebSocketUpgrade(response.headers());
        request.toNetSocket()
                .compose(client ->
                        Future.any(client.pipeTo(pod), pod.pipeTo(client)).eventually(client::close))
                .eventually(pod::close)
                .onComplete(unused -> done.tryComplete());
    }

    private void fail(Throwable cause) {
        if (response.headWritten()) {
            response.reset(); // Ending it would pass half a body off as a whole one.
        } else if (!response.closed()) {
            response.headers().remove(HttpHeaders.CONTENT_LENGTH).remove(HttpHeaders.CONTENT_ENCODING);
            Replies.podFailed(request);
        }
        abandon();
    }

    private void abandon() {
        if (done.tryComplete()) {
            upstream.reset();
        }
    }

    private boolean hasBody(HttpClientResponse answer) {
        return !request.method().equals(HttpMethod.HEAD) && answer.statusCode() != 204 && answer.statusCode() != 304;
    }
}
