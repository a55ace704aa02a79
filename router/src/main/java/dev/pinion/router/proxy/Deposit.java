package dev.pinion.router.proxy;

import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Parcels;
import dev.pinion.router.table.Deferral;
import dev.pinion.router.warm.BoundedBody;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.util.Set;

/** One async call on its way to its broker. */
final class Deposit {
    /** The broker waits 30 s for a body, and then for its store. */
    static final long LIMIT_MILLIS = 45_000;

    static final int TEXT_BYTES = 8192;

    private static final int CONNECTIONS_PER_BROKER = 256;
    private static final int WAITING_PER_BROKER = 1024;

    /** What the broker says of the call itself. The rest is about the bus, and not for strangers. */
    private static final Set<Integer> CALLERS_FAULT = Set.of(400, 403, 408, 413, 431);

    private record Verdict(int status, String text) {
        static final Verdict STORED = new Verdict(202, "");
        static final Verdict TOO_LARGE = new Verdict(413, Calls.tooLarge());
        static final Verdict BUSY = new Verdict(429, "Too many async calls are being stored for this namespace.");
        static final Verdict NO_BROKER = new Verdict(
                503, "The call may not be stored: the namespace's broker does not answer. See the Function's status.");
        static final Verdict NO_BUS = new Verdict(
                503, "The call may not be stored: its bus is missing, down or full. See the Function's status.");
    }

    private final HttpServerRequest request;
    private final Deferral.Stored where;
    private final Discards discards;
    private final Promise<Verdict> verdict = Promise.promise();
    private final Upload upload;

    Deposit(HttpServerRequest request, Deferral.Stored where, Discards discards) {
        this.request = request;
        this.where = where;
        this.discards = discards;
        upload = new Upload(request, Calls.MAX_BODY);
    }

    /** Each broker has a pool of its own in it, so one that hangs holds up no other namespace. */
    static HttpClientAgent client(Vertx vertx) {
        return vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(2000).setKeepAliveTimeout(4),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_BROKER).setMaxWaitQueueSize(WAITING_PER_BROKER));
    }

    void make(Envelope envelope, HttpClientAgent brokers, Vertx vertx) {
        long timer = vertx.setTimer(LIMIT_MILLIS, unused -> verdict.tryComplete(Verdict.NO_BROKER));
        verdict.future().onSuccess(reached -> {
            vertx.cancelTimer(timer);
            answer(reached, envelope);
        });
        if (upload.claimsTooMuch()) {
            verdict.complete(Verdict.TOO_LARGE);
            return;
        }
        request.response().closeHandler(unused -> abandon());
        brokers.request(new RequestOptions()
                        .setMethod(HttpMethod.POST)
                        .setHost(where.broker().host())
                        .setPort(where.broker().port())
                        .setURI(Calls.PATH + where.function())
                        .putHeader(Calls.KEY_HEADER, where.key()))
                .compose(upstream -> send(upstream, envelope))
                .onComplete(
                        verdict::tryComplete,
                        failure -> verdict.tryComplete(
                                failure instanceof ConnectionPoolTooBusyException ? Verdict.BUSY : Verdict.NO_BROKER));
    }

    private Future<Verdict> send(HttpClientRequest upstream, Envelope envelope) {
        upstream.exceptionHandler(unused -> {}).setChunked(true);
        // The broker stores nothing of a call whose end it does not see.
        verdict.future().onSuccess(reached -> {
            if (!reached.equals(Verdict.STORED)) {
                upstream.reset();
            }
        });
        if (verdict.future().isComplete()) {
            return verdict.future();
        }
        var head = Buffer.buffer(Parcels.pack(envelope.head(where.route()), new byte[0]));
        if (upload.hasBody()) {
            upstream.write(head);
            upload.stream(upstream, () -> verdict.tryComplete(Verdict.TOO_LARGE), this::abandon);
        } else {
            upstream.end(head);
        }
        return upstream.response().compose(Deposit::judge);
    }

    private void abandon() {
        verdict.tryComplete(new Verdict(400, "The body did not arrive whole."));
    }

    private static Future<Verdict> judge(HttpClientResponse response) {
        int status = response.statusCode();
        return BoundedBody.read(response, TEXT_BYTES).map(text -> switch (status) {
            case 202 -> Verdict.STORED;
            case 429 -> Verdict.BUSY;
            default ->
                CALLERS_FAULT.contains(status)
                        ? new Verdict(status, text.toString().strip())
                        : Verdict.NO_BUS;
        });
    }

    private void answer(Verdict reached, Envelope envelope) {
        if (request.response().closed()) {
            return;
        }
        if (reached.equals(Verdict.STORED)) {
            Replies.discardBody(request);
            envelope.accept();
            return;
        }
        if (reached.status() == 429 || reached.status() == 503) {
            request.response().putHeader("Retry-After", "1");
        }
        Replies.refuse(request, reached.status(), reached.text());
        discards.pace(request);
    }
}
