package dev.pinion.router.proxy;

import dev.pinion.crds.route.Filter;
import dev.pinion.router.pods.Pools;
import dev.pinion.router.scaling.Peers;
import dev.pinion.router.table.Call;
import dev.pinion.router.table.Door;
import dev.pinion.router.table.RoutingTable;
import dev.pinion.router.table.Target;
import dev.pinion.router.warm.FeatherRuns;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Takes the requests of one event loop, and keeps their deadlines. */
public final class Dispatcher {
    private static final long SWEEP_MILLIS = 200;

    final Supplier<RoutingTable> table;
    final Supplier<Peers> peers;
    final Pools pools;
    final PodClients clients;
    final Spans spans;
    final Context context;
    final Discards discards = new Discards();

    private final ChannelGuard channels;
    private final FeatherRuns feather;
    private final AsyncDispatcher async;
    private final KnativeHosts knative;

    // One sweep for all costs less than a timer for each.
    private final Set<Exchange> open = new HashSet<>();

    public Dispatcher(
            Context context,
            Supplier<RoutingTable> table,
            Supplier<Peers> peers,
            Pools pools,
            ChannelGuard channels,
            FeatherRuns feather,
            BrokerFinder finder,
            Spans spans) {
        this.feather = feather;
        this.channels = channels;
        this.context = context;
        this.table = table;
        this.peers = peers;
        this.pools = pools;
        this.spans = spans;
        clients = new PodClients(context.owner());
        var brokers = Deposit.client(context.owner());
        async = new AsyncDispatcher(this, context.owner(), brokers);
        knative = new KnativeHosts(this, finder, brokers);
        context.owner().setPeriodic(SWEEP_MILLIS, unused -> sweep());
    }

    public void dispatch(HttpServerRequest request, Door door) {
        var flaw = RequestLine.flaw(request);
        if (flaw != null) {
            Replies.badRequest(request, flaw);
            return;
        }
        if (!RequestLine.hasNoBody(request)) {
            Intake.pause(request);
        }
        route(request, door, System.nanoTime());
    }

    /** Also for a request that was turned away from a queue, which keeps its time of arrival. */
    void route(HttpServerRequest request, Door door, long arrived) {
        if (door == Door.PEER) {
            var workload = request.getHeader(Exchange.WORKLOAD_HEADER);
            if (workload != null && peers.get().includes(request.remoteAddress())) {
                boolean event = request.headers().contains(Exchange.EVENT_HEADER);
                begin(new Exchange(this, request, door, List.of(), workload, event, arrived));
            } else {
                Replies.noRoute(request);
            }
            return;
        }
        var target = table.get().find(door, Call.of(request));
        if (target == null) {
            if (door != Door.INTERNAL || !knative.takes(request, arrived)) {
                async.unrouted(request, door, arrived);
            }
            return;
        }
        var channel = target.channel();
        if (channel != null && !channels.admits(channel, request)) {
            Replies.notTheDaprd(request);
            return;
        }
        for (var filter : target.filters()) {
            if (filter.requestRedirect() != null) {
                Replies.redirect(request, filter.requestRedirect());
                return;
            }
        }
        var featherDoor = target.feather();
        if (featherDoor != null) {
            new FeatherCall(request, target.namespace(), featherDoor, feather, context.owner()).serve();
            return;
        }
        if (target.deferral() != null && async.takes(request, door, target)) {
            return;
        }
        // Behind a gateway, the HTTPRoute's filters have been applied already.
        send(request, door, target, door == Door.BACKEND ? List.of() : target.filters(), arrived);
    }

    void send(HttpServerRequest request, Door door, Target target, List<Filter> filters, long arrived) {
        var share = target.draw();
        if (share == null || share.service() == null) {
            Replies.noPod(request);
            return;
        }
        begin(new Exchange(this, request, door, filters, share.service(), target.channel() != null, arrived));
    }

    void forget(Exchange exchange) {
        open.remove(exchange);
    }

    private void begin(Exchange exchange) {
        open.add(exchange);
        exchange.start();
    }

    private void sweep() {
        long now = System.nanoTime();
        open.stream().filter(exchange -> exchange.isOverdue(now)).toList().forEach(Exchange::timeOut);
    }
}
