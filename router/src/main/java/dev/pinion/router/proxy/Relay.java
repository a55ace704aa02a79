package dev.pinion.router.proxy;

import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.StreamResetException;
import io.vertx.core.net.impl.VertxConnection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Carries one request to one pod and the answer back. Each side is read only as fast as the other takes it. */
final class Relay {
    private static final long INTERNAL_ERROR = Http2Error.INTERNAL_ERROR.code();
    private static final long CANCEL = Http2Error.CANCEL.code();
    private static final Duration NO_LIMIT = Duration.ofDays(365);

    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final HttpClientRequest upstream;
    private final Promise<Void> done = Promise.promise();
    /** Whether other requests share the connection to the pod, so that only this stream may be paused or ended. */
    private final boolean multiplexed;

    private final boolean grpc;
    private boolean podFailed;
    private boolean requestSent;
    private boolean retired;
    private @Nullable Buffer wholeBody;

    Relay(HttpServerRequest request, HttpClientRequest upstream) {
        this.request = request;
        this.response = request.response();
        this.upstream = upstream;
        this.multiplexed = upstream.version() == HttpVersion.HTTP_2;
        this.grpc = Grpc.isCall(request);
    }

    /** Completes when the pod has no more to do for this request, whatever happened. */
    Future<Void> run() {
        response.closeHandler(unused -> abandon());
        upstream.exceptionHandler(unused -> {}); // Its response fails too.
        if (multiplexed) {
            Headers.adaptToHttp2(request, upstream);
        }
        if (response.closed()) {
            abandon();
        } else if (Headers.asksForWebSocket(request)) {
            Headers.addWebSocketUpgrade(upstream.headers());
            upstream.connect().onComplete(answer -> answer(answer, true), this::fail);
            Intake.resume(request);
        } else {
            upstream.response().onComplete(answer -> answer(answer, false), this::fail);
            sendBody();
        }
        return done.future();
    }

    /** Answers 504 and abandons the pod's request, unless the client has had the start of an answer. */
    void timeOut() {
        if (!isDone() && !response.headWritten()) {
            response.headers().clear();
            Replies.timedOut(request);
            abandon();
        }
    }

    boolean podFailed() {
        return podFailed;
    }

    private void sendBody() {
        if (RequestLine.hasNoBody(request)) {
            endRequest();
            return;
        }
        var headers = request.headers();
        boolean sized = headers.contains(HttpHeaders.CONTENT_LENGTH);
        boolean expectsContinue = headers.contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true);
        if (expectsContinue || headers.contains(HttpHeaders.TRANSFER_ENCODING) || mayStream()) {
            // The body may not come until the pod has spoken.
            upstream.setChunked(!sized).writeHead();
        }
        if (expectsContinue && request.version() != HttpVersion.HTTP_1_0) {
            upstream.continueHandler(unused -> response.writeContinue());
        }
        upstream.drainHandler(unused -> Intake.resume(request));
        request.handler(this::sendChunk).endHandler(unused -> endRequest()).exceptionHandler(unused -> abandon());
        Intake.resume(request);
    }

    private void endRequest() {
        requestSent = true;
        upstream.end();
    }

    /** An HTTP/2 head does not tell whether a body follows. */
    private boolean mayStream() {
        return multiplexed
                && request.version() == HttpVersion.HTTP_2
                && !request.method().equals(HttpMethod.GET)
                && !request.method().equals(HttpMethod.HEAD);
    }

    /** With no length, Vert.x sends chunks. An empty one would announce a body that an HTTP/2 request does not have. */
    private void sendChunk(Buffer chunk) {
        if (chunk.length() > 0) {
            upstream.write(chunk);
            if (upstream.writeQueueFull()) {
                Intake.pause(request);
            }
        }
    }

    private void answer(HttpClientResponse answer, boolean upgrading) {
        if (response.closed()) {
            abandon();
            return;
        }
        // Vert.x would adopt its timeout, and reuse the connection just as the pod closes it.
        answer.headers().remove(HttpHeaders.KEEP_ALIVE);
        response.setStatusCode(answer.statusCode());
        Headers.copy(answer.headers(), response.headers());
        if (upgrading && answer.statusCode() == 101) {
            tunnel(answer);
        } else if (answer.statusCode() < 200) {
            // Vert.x takes any but 100 and 103 for final, and would give the real answer to the next request.
            answer.exceptionHandler(unused -> {});
            fail(null);
        } else {
            returnBody(answer);
        }
    }

    private void returnBody(HttpClientResponse answer) {
        // A gRPC status in the head counts only if the same frame ends the stream.
        boolean trailersOnly = grpc && answer.headers().contains(Grpc.STATUS);
        if (hasBody(answer) && !trailersOnly && !response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
            // A stream's head is sent at once: its first bytes may be long in coming.
            if (request.version() == HttpVersion.HTTP_1_0) {
                response.write(Buffer.buffer()); // writeHead would announce chunks.
            } else {
                response.setChunked(true).writeHead();
            }
        }
        response.drainHandler(unused -> answer.resume());
        answer.handler(chunk -> returnChunk(answer, chunk))
                .endHandler(unused -> finish(answer))
                .exceptionHandler(this::fail);
    }

    private void returnChunk(HttpClientResponse answer, Buffer chunk) {
        if (isDone()) {
            return; // It was read before the request was abandoned.
        }
        if (isWholeBody(answer, chunk)) {
            wholeBody = chunk;
            return;
        }
        response.write(chunk);
        if (response.writeQueueFull()) {
            answer.pause();
            if (!multiplexed) {
                retireConnection();
            }
        }
    }

    /** Over HTTP/1 the end then follows at once, and one write of the whole answer costs less than two. */
    private boolean isWholeBody(HttpClientResponse answer, Buffer chunk) {
        return !multiplexed
                && !response.headWritten()
                && Integer.toString(chunk.length()).equals(answer.getHeader(HttpHeaders.CONTENT_LENGTH));
    }

    /** Works round two faults in how Vert.x pauses an HTTP/1 connection. */
    private void retireConnection() {
        if (!retired) {
            retired = true;
            var connection = (VertxConnection) upstream.connection();
            // It could go back to the pool still paused, and hold up another client's request.
            connection.shutdown(NO_LIMIT);
            // If the pod closes it, what has been read but not delivered would be lost.
            connection.closeHandler(unused -> connection.doResume());
        }
    }

    private void finish(HttpClientResponse answer) {
        if (isDone()) {
            return;
        }
        if (!answer.trailers().isEmpty()) {
            response.trailers().addAll(answer.trailers());
        }
        if (!requestSent) {
            // The pod answered without reading all of the request.
            Replies.discardBody(request);
            if (multiplexed) {
                upstream.reset(CANCEL);
            } else {
                upstream.connection().close();
            }
        }
        if (wholeBody == null) {
            response.end();
        } else {
            response.end(wholeBody);
        }
        done.tryComplete();
    }

    private void tunnel(HttpClientResponse answer) {
        var pod = answer.netSocket().pause();
        Headers.addWebSocketUpgrade(response.headers());
        Headers.addWebSocketUpgrade(request.headers()); // Vert.x insists on a Connection header.
        request.toNetSocket()
                .compose(client -> {
                    // With no handler, a drain closes the socket at once; with one, close does nothing.
                    client.shutdownHandler(unused -> {});
                    var down = pod.pipe()
                            .endOnComplete(false)
                            .to(client)
                            .eventually(() -> client.shutdownHandler(null).close());
                    return Future.any(client.pipeTo(pod), down);
                })
                .eventually(pod::close)
                .onComplete(unused -> done.tryComplete());
    }

    private void fail(@Nullable Throwable cause) {
        if (isDone()) {
            return; // The client left first.
        }
        podFailed = true;
        if (response.closed()) {
            abandon();
            return;
        }
        if (grpc && cause instanceof StreamResetException reset) {
            response.reset(reset.getCode()); // The client derives its status from the code.
        } else if (!response.headWritten()) {
            response.headers().clear();
            Replies.podFailed(request);
        } else if (grpc) {
            Replies.podLeftGrpcCall(request);
        } else {
            response.reset(INTERNAL_ERROR); // Ending it would pass half a body off as a whole one.
        }
        abandon();
    }

    private void abandon() {
        if (done.tryComplete()) {
            if (multiplexed && upstream.streamId() < 0) {
                upstream.writeHead(); // Vert.x never frees the place in the pool of a stream that did not begin.
            }
            upstream.reset(CANCEL);
        }
    }

    private boolean isDone() {
        return done.future().isComplete();
    }

    private boolean hasBody(HttpClientResponse answer) {
        return !request.method().equals(HttpMethod.HEAD) && answer.statusCode() != 204 && answer.statusCode() != 304;
    }
}
