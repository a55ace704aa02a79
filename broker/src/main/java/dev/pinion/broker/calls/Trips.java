package dev.pinion.broker.calls;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.AddressGuard;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.calls.Parcels;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the trips of one namespace, each once. It follows no redirect. */
public final class Trips {
    private static final int SMALL_BYTES = 64 << 10;
    private static final int LARGE_AT_ONCE = 8;

    private final Vertx vertx;
    private final HttpClient client;
    private final AddressGuard guard;
    private final Turns turns = new Turns(LARGE_AT_ONCE);

    public Trips(Vertx vertx, HttpClient client) {
        this.vertx = vertx;
        this.client = client;
        guard = AddressGuard.of(vertx, AddressGuard.Rule.CALLBACK);
    }

    /**
     * What goes wrong is in the response, which counts against memory until {@code then} has completed.
     *
     * @param tenant whose broker is to make it, so that it comes from that namespace
     */
    public <T> Future<T> make(
            Trip trip, byte[] body, BusConfig.@Nullable Tenant tenant, Function<Response, Future<T>> then) {
        var turn = turns.next();
        return Loop.attempt(() -> tenant == null
                        ? make(trip, body, turn)
                        : make(trip.toRelay(tenant), Parcels.pack(trip, body), turn)
                                .map(Trips::relayed))
                .otherwise(failure -> Response.none(Trouble.describe(failure)))
                .compose(then)
                .onComplete(unused -> turn.end());
    }

    private static Response relayed(Response outer) {
        if (outer.status() == 200 && !outer.head().cut()) {
            return Response.unpack(outer.body().getBytes());
        }
        return Response.none("the namespace's broker did not pass it on: "
                + (outer.status() == 0 ? outer.failure() : "HTTP " + outer.status()));
    }

    private Future<Response> make(Trip trip, byte[] body, Turns.Turn turn) {
        var opened = options(trip).compose(client::request);
        var response = Promise.<Response>promise();
        long timer = trip.timeoutMillis() == 0
                ? -1
                : vertx.setTimer(
                        trip.timeoutMillis(),
                        unused -> response.tryFail("no answer within " + trip.timeoutMillis() + " ms"));
        opened.compose(request -> {
                    request.exceptionHandler(response::tryFail);
                    response.future().onFailure(unused -> request.reset());
                    return response.future().isComplete()
                            ? response.future()
                            : send(request, trip, body).compose(answer -> read(answer, trip.keptBytes(), turn));
                })
                .onComplete(response::tryComplete, response::tryFail);
        return response.future().onComplete(unused -> vertx.cancelTimer(timer));
    }

    private Future<RequestOptions> options(Trip trip) {
        var server = trip.server();
        var options = new RequestOptions()
                .setMethod(HttpMethod.valueOf(trip.method()))
                .setSsl(server.secure())
                .setHost(server.host().contains(":") ? "[" + server.host() + "]" : server.host())
                .setPort(server.port())
                .setURI(trip.target())
                .setFollowRedirects(false);
        return trip.guarded() ? guard.admit(server.host(), options) : Future.succeededFuture(options);
    }

    private static Future<HttpClientResponse> send(HttpClientRequest request, Trip trip, byte[] body) {
        trip.headers().forEach(header -> request.headers().add(header.name(), header.value()));
        return body.length == 0 && trip.method().matches("GET|HEAD")
                ? request.send()
                : request.send(Buffer.buffer(body));
    }

    /** To its end, also past what is kept: hanging up could stop the function halfway. */
    private static Future<Response> read(HttpClientResponse answer, int keptBytes, Turns.Turn turn) {
        var body = Buffer.buffer(0);
        var whole = Promise.<Response>promise();
        answer.exceptionHandler(whole::tryFail).handler(chunk -> {
            // One byte more than is kept shows that there were more.
            body.appendBuffer(chunk, 0, Math.min(chunk.length(), keptBytes + 1 - body.length()));
            if (body.length() > SMALL_BYTES && !turn.await().isComplete()) {
                answer.pause();
                turn.await().onSuccess(unused -> answer.resume());
            }
        });
        answer.endHandler(unused -> whole.tryComplete(new Response(
                new Response.Head(
                        answer.statusCode(), Header.of(answer.headers().entries()), body.length() > keptBytes, ""),
                body.slice(0, Math.min(body.length(), keptBytes)))));
        return whole.future();
    }
}
