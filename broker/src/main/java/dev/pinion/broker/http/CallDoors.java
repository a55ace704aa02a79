package dev.pinion.broker.http;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Shared;
import dev.pinion.broker.bus.Bus;
import dev.pinion.broker.bus.Buses;
import dev.pinion.broker.calls.StoredCalls;
import dev.pinion.broker.calls.Trip;
import dev.pinion.broker.calls.Trips;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.source.Credentials;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Parcels;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** The requests that carry async calls: from the router, and between a tenant's broker and the system namespace's. */
final class CallDoors {
    private final Buses buses;
    private final Bodies bodies;
    private final Courier courier;
    private final Trips trips;

    CallDoors(Shared shared, Buses buses, Bodies bodies) {
        this.buses = buses;
        this.bodies = bodies;
        courier = shared.courier();
        trips = new Trips(shared.loop().vertx(), courier.client());
    }

    /** Stores a call on its function's bus, wherever that is served. */
    Future<Void> take(HttpServerRequest request, String function) {
        var path = buses.pathForCalls(function).orElseThrow(CallDoors::unknown);
        return buses.at(path)
                .map(bus -> store(request, bus, function))
                .orElseGet(() -> Proxy.pass(
                        courier,
                        request,
                        buses.remoteAt(path).orElseThrow(CallDoors::unknown) + Calls.PATH + function,
                        Optional.of(buses.token()),
                        503));
    }

    /** Any pod can reach a broker, so only the key shows that a call has come by a route. */
    Future<Void> store(HttpServerRequest request, Bus bus, String function) {
        var key = requireNonNullElse(request.getHeader(Calls.KEY_HEADER), "");
        var config = bus.callsOf(function)
                .filter(found -> Credentials.same(key, found.key()))
                .orElseThrow(CallDoors::unknown);
        // A share apart from the bus's, so that slow callers from outside hold up no event.
        return bodies.read(
                        request,
                        bus.config().id() + Calls.PATH,
                        parcel -> bus.acceptCall(
                                function, StoredCalls.call(parcel, bus.config().namespace(), config)))
                .onSuccess(unused -> request.response().setStatusCode(202).end());
    }

    /** Makes a trip for the system namespace's broker, which bounds how many there are. */
    Future<Void> relay(HttpServerRequest request) {
        var whole = Promise.<byte[]>promise();
        return bodies.read(request, Trip.RELAY_PATH, parcel -> {
                    whole.complete(parcel);
                    return Future.succeededFuture();
                })
                .compose(unused -> whole.future())
                .compose(parcel -> trips.make(
                        StoredCalls.head(parcel, Trip.class),
                        Parcels.body(parcel),
                        null,
                        response -> request.response().end(Buffer.buffer(response.pack()))));
    }

    private static Refusal unknown() {
        return new Refusal(404, "no function of this name and key takes async calls here");
    }
}
