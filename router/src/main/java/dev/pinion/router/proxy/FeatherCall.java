package dev.pinion.router.proxy;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.runtime.FeatherDoor;
import dev.pinion.router.warm.BoundedBody;
import dev.pinion.router.warm.FeatherError;
import dev.pinion.router.warm.FeatherProgram;
import dev.pinion.router.warm.FeatherRuns;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** One request of the Feather protocol, from its token to its answer. */
final class FeatherCall {
    private static final long BODY_SECONDS = 30;

    private final HttpServerRequest request;
    private final String namespace;
    private final FeatherDoor door;
    private final FeatherRuns runs;
    private final Vertx vertx;

    FeatherCall(HttpServerRequest request, String namespace, FeatherDoor door, FeatherRuns runs, Vertx vertx) {
        this.request = request;
        this.namespace = namespace;
        this.door = door;
        this.runs = runs;
        this.vertx = vertx;
    }

    void serve() {
        admit().compose(bytes -> runs.withRoomFor(namespace, bytes, this::run))
                .compose(this::answer)
                .onFailure(this::refuse);
    }

    /** Gives the most bytes that the body may have. */
    private Future<Long> admit() {
        var authorization = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "")
                .split(" +", 2);
        if (authorization.length < 2
                || !authorization[0].equalsIgnoreCase("Bearer")
                || !DaprTokens.hash(authorization[1]).equals(door.tokenHash())) {
            request.response().putHeader("WWW-Authenticate", "Bearer");
            return Future.failedFuture(
                    new FeatherError(401, "Unauthorized", "Send the Runtime's token as Authorization: Bearer TOKEN."));
        }
        if (!request.method().equals(HttpMethod.POST)) {
            request.response().putHeader(HttpHeaders.ALLOW, "POST");
            return Future.failedFuture(new FeatherError(405, "Method not allowed", "POST the code."));
        }
        var length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long bytes = length == null ? door.inputLimit() : Long.parseLong(length);
        return bytes > door.inputLimit() ? Future.failedFuture(tooLarge()) : Future.succeededFuture(bytes);
    }

    private Future<FeatherRuns.Result> run() {
        var body = request.isEnded()
                ? Future.succeededFuture(Buffer.buffer())
                : BoundedBody.read(request, door.inputLimit());
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.response().writeContinue();
        }
        if (!request.isEnded()) {
            Intake.resume(request);
        }
        return inTime(body)
                .recover(failure -> Future.failedFuture(
                        failure instanceof BoundedBody.TooLarge
                                ? tooLarge()
                                : new FeatherError(
                                        408,
                                        "Request timeout",
                                        "The body did not arrive within " + BODY_SECONDS + " s.")))
                .map(read -> FeatherProgram.of(request.headers(), read.getBytes(), door))
                .compose(program -> runs.run(
                        namespace,
                        door.pool(),
                        program,
                        () -> !request.response().closed()));
    }

    /** Not {@link Future#timeout}, which would end this future on a thread other than the request's. */
    private Future<Buffer> inTime(Future<Buffer> body) {
        var read = Promise.<Buffer>promise();
        long timer = vertx.setTimer(TimeUnit.SECONDS.toMillis(BODY_SECONDS), unused -> read.tryFail("late"));
        body.onComplete(read::tryComplete, read::tryFail);
        return read.future().andThen(unused -> vertx.cancelTimer(timer));
    }

    private Future<Void> answer(FeatherRuns.Result result) {
        var output = Buffer.buffer(Base64.getDecoder().decode(result.output()));
        var response = request.response();
        if (result.stoppedBy() != null && result.stoppedBy().matches("timeout|memory|output")) {
            response.putHeader("x-feather-stopped-by", result.stoppedBy());
        }
        return response.putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; charset=utf-8")
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("x-feather-exit-status", Integer.toString(result.exitStatus()))
                .putHeader("x-feather-time-taken", String.format(Locale.ROOT, "%.3f", result.seconds()))
                .end(output);
    }

    private void refuse(Throwable failure) {
        var error = failure instanceof FeatherError known
                ? known
                : new FeatherError(502, "No result", "The runtime's answer cannot be read.");
        if (!request.response().headWritten() && !request.response().closed()) {
            Replies.discardBody(request);
            request.response()
                    .setStatusCode(error.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                    .end(request.method().equals(HttpMethod.HEAD) ? "" : error.json());
        }
    }

    private FeatherError tooLarge() {
        return new FeatherError(413, "Too large", "Send at most " + door.inputLimit() + " bytes.");
    }
}
