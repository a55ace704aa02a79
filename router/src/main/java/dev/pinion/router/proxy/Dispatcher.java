package dev.pinion.router.proxy;

import dev.pinion.crds.route.Filter;
import dev.pinion.router.pods.Upstream;
import dev.pinion.router.pods.Upstreams;
import dev.pinion.router.table.Call;
import dev.pinion.router.table.Door;
import dev.pinion.router.table.RoutingTable;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds a request's rule and a pod for it. It belongs to one event loop. */
public final class Dispatcher {
    private static final int MOST_PODS_TRIED = 3;

    private final Supplier<RoutingTable> table;
    private final Upstreams upstreams;
    private final HttpClientAgent client;

    public Dispatcher(Supplier<RoutingTable> table, Upstreams upstreams, HttpClientAgent client) {
        this.table = table;
        this.upstreams = upstreams;
        this.client = client;
    }

    public void dispatch(HttpServerRequest request, Door door) {
        var flaw = RequestLine.flaw(request);
        if (flaw != null) {
            Replies.badRequest(request, flaw);
            return;
        }
        var target = table.get().find(door, Call.of(request));
        if (target == null) {
            Replies.noRoute(request);
            return;
        }
        for (var filter : target.filters()) {
            if (filter.requestRedirect() != null) {
                Replies.redirect(request, filter.requestRedirect());
                return;
            }
        }
        var share = target.draw();
        if (share == null || share.service() == null) {
            Replies.noPod(request);
            return;
        }
        // Behind a gateway, the HTTPRoute's filters have been applied already.
        var filters = door == Door.BACKEND ? List.<Filter>of() : target.filters();
        Intake.pause(request);
        send(request, share.service(), headers -> Headers.forward(request, door, filters, headers), List.of());
    }

    /** A request that reached no pod is tried on another; one that did is never sent twice. */
    private void send(HttpServerRequest request, String service, Consumer<MultiMap> headers, List<Upstream> tried) {
        var pod = tried.size() < MOST_PODS_TRIED ? upstreams.acquire(service, tried) : null;
        if (pod == null) {
            Replies.noPod(request);
            return;
        }
        var address = pod.address();
        var options = new RequestOptions()
                .setServer(address)
                .setHost(address.host())
                .setPort(address.port())
                .setMethod(request.method())
                .setURI(RequestLine.target(request));
        client.request(options)
                .onComplete(
                        upstream -> {
                            headers.accept(upstream.headers());
                            new Relay(request, upstream).run().onComplete(unused -> pod.release());
                        },
                        unreachable -> {
                            pod.release();
                            send(
                                    request,
                                    service,
                                    headers,
                                    Stream.concat(tried.stream(), Stream.of(pod))
                                            .toList());
                        });
    }
}
