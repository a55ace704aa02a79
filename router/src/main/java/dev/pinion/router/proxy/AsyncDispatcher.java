package dev.pinion.router.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.router.table.Call;
import dev.pinion.router.table.Deferral;
import dev.pinion.router.table.Door;
import dev.pinion.router.table.Target;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpServerRequest;
import java.security.MessageDigest;
import java.util.List;

/** Routes the async calls of one event loop: new ones to their broker, and those that it brings back to their function. */
final class AsyncDispatcher {
    private final Dispatcher dispatcher;
    private final Vertx vertx;
    private final HttpClientAgent brokers;

    AsyncDispatcher(Dispatcher dispatcher, Vertx vertx, HttpClientAgent brokers) {
        this.dispatcher = dispatcher;
        this.vertx = vertx;
        this.brokers = brokers;
    }

    /** False for an ordinary call, which is left as it was. */
    boolean takes(HttpServerRequest request, Door door, Target target) {
        if (target.deferral() instanceof Deferral.Alias alias) {
            var call = alias.resolve(Call.of(request));
            var own = call == null ? null : dispatcher.table.get().find(Door.INTERNAL, call);
            if (call != null && own != null && own.deferral() instanceof Deferral.Stored stored) {
                deposit(request, stored, new Envelope(request, door, own.filters(), own.id(), call.path()));
            } else {
                Replies.refuse(request, 404, "No rule of the function's route takes this call.");
            }
            return true;
        }
        // A conversation cannot be stored, and a preference may be ignored.
        if (target.deferral() instanceof Deferral.Stored stored
                && Preferences.wantAsync(request.headers())
                && !Grpc.isCall(request)
                && !Headers.asksForWebSocket(request)) {
            var filters = door == Door.BACKEND ? List.<Filter>of() : target.filters();
            deposit(
                    request,
                    stored,
                    new Envelope(
                            request,
                            door,
                            filters,
                            target.id(),
                            Call.of(request).path()));
            return true;
        }
        return false;
    }

    /** Answers a request that no rule takes. */
    void unrouted(HttpServerRequest request, Door door, long arrived) {
        var call = Call.of(request);
        if (door == Door.INTERNAL && call.host().equals(Calls.HOST)) {
            resume(request, call, arrived);
        } else if (call.path().startsWith(AsyncDoor.PREFIX)) {
            // The same words for a function that is private and for one that does not exist.
            Replies.refuse(
                    request,
                    404,
                    "No function takes async calls here. Call " + AsyncDoor.PREFIX
                            + "NAME.NAMESPACE on the Gateway's shared host. The Function must be public, and have"
                            + " spec.serving.triggers.http.async: {}");
        } else {
            Replies.noRoute(request);
        }
    }

    private void deposit(HttpServerRequest request, Deferral.Stored where, Envelope envelope) {
        new Deposit(request, where, dispatcher.discards).make(envelope, brokers, vertx);
    }

    /** Its filters were applied before it was stored, and it is never stored again. */
    private void resume(HttpServerRequest request, Call call, long arrived) {
        var original =
                new Call(call.method(), header(request, Calls.ROUTE_HEADER), call.path(), call.query(), call.headers());
        var target = dispatcher.table.get().findAgain(header(request, RouteTable.RULE_HEADER), original);
        if (target == null
                || !(target.deferral() instanceof Deferral.Stored stored)
                || !MessageDigest.isEqual(
                        header(request, Calls.KEY_HEADER).getBytes(UTF_8),
                        stored.key().getBytes(UTF_8))) {
            Replies.refuse(request, 503, "The route that took this call does not lead to its function now.");
            return;
        }
        var restore = new Filter.HeaderModifier(
                List.of(new Filter.Header("Host", header(request, Calls.HOST_HEADER))),
                List.of(),
                List.of(Calls.KEY_HEADER, Calls.ROUTE_HEADER, Calls.HOST_HEADER));
        var filter = new Filter(Filter.Type.HEADER_MODIFIER, restore, null, null, null);
        dispatcher.send(request, Door.INTERNAL, target, List.of(filter), arrived);
    }

    private static String header(HttpServerRequest request, String name) {
        return requireNonNullElse(request.getHeader(name), "");
    }
}
