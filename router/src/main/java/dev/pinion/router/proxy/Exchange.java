package dev.pinion.router.proxy;

import dev.pinion.crds.route.Filter;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.router.pods.Pool;
import dev.pinion.router.pods.Upstream;
import dev.pinion.router.pods.Waiter;
import dev.pinion.router.table.Door;
import io.vertx.core.Future;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request on its way to a version: into a pod at once, or after a wait, or by way of the router that owns the version. */
final class Exchange implements Waiter {
    /** Tells the owning router which version a forwarded request is for. */
    static final String WORKLOAD_HEADER = "pinion-workload";

    /** Tells it that the request came through an app channel. */
    static final String EVENT_HEADER = "pinion-event";

    // The owner should time out first, since only it knows whether the request reached a pod.
    private static final long OWNERS_LEAD_MILLIS = 1000;

    private final Dispatcher dispatcher;
    private final HttpServerRequest request;
    private final Door door;
    private final List<Filter> filters;
    private final String key;
    private final boolean event;
    private final Pool pool;
    private final long arrived;
    private Spans.Open span = Spans.Open.NONE;
    private List<Upstream> unreachable = List.of();
    private boolean forwarded;
    private boolean counted;
    private @Nullable Relay relay;

    Exchange(
            Dispatcher dispatcher,
            HttpServerRequest request,
            Door door,
            List<Filter> filters,
            String key,
            boolean event,
            long arrived) {
        this.event = event;
        this.dispatcher = dispatcher;
        this.request = request;
        this.door = door;
        this.filters = filters;
        this.key = key;
        this.pool = dispatcher.pools.get(key);
        this.arrived = arrived;
    }

    void start() {
        var workload = pool.workload();
        if (door != Door.PEER) {
            span = workload == null
                    ? dispatcher.spans.observe(request, key, 0)
                    : dispatcher.spans.observe(request, workload.function(), workload.version());
        }
        var policy = policy();
        var owner = policy != null && policy.concurrencyLimit() > 0 && door != Door.PEER
                ? dispatcher.peers.get().owner()
                : null;
        if (owner == null) {
            serveHere();
            return;
        }
        forwarded = true;
        dispatcher
                .clients
                .open(request, owner, key.replace('/', '.'), speaksH2c())
                .onComplete(upstream -> relay(upstream).onComplete(unused -> end()), this::notForwarded);
    }

    private void notForwarded(Throwable cause) {
        forwarded = false;
        if (cause instanceof ConnectionPoolTooBusyException) {
            refuse();
        } else {
            serveHere(); // Past the limit is better than not at all.
        }
    }

    @Override
    public void admit(Upstream pod) {
        dispatcher.context.runOnContext(unused -> send(pod));
    }

    @Override
    public void turnAway() {
        dispatcher.context.runOnContext(unused -> {
            leave();
            if (!request.response().closed()) {
                dispatcher.route(request, door, arrived);
            }
        });
    }

    /** The timeout covers the wait and the start of the answer. A stream that has begun is never cut,
     * and neither is a call of daprd's, which would take a failed one for a function with no subscriptions. */
    boolean isOverdue(long now) {
        var policy = policy();
        long limit = policy == null ? ServingPolicy.DEFAULT_REQUEST_TIMEOUT.toMillis() : policy.requestTimeoutMillis();
        return limit > 0
                && !event
                && TimeUnit.NANOSECONDS.toMillis(now - arrived) >= limit + (forwarded ? OWNERS_LEAD_MILLIS : 0)
                && !request.response().headWritten();
    }

    /** One that is just connecting is caught by a later sweep. */
    void timeOut() {
        if (relay != null) {
            relay.timeOut();
        } else if (pool.dequeue(this)) {
            Replies.noPod(request);
            end();
        }
    }

    private void serveHere() {
        var policy = policy();
        counted = policy == null || !policy.nonWakingPaths().contains(request.path());
        if (counted) {
            pool.arrive();
        }
        seekPod();
    }

    private void seekPod() {
        var pod = pool.tryAcquire();
        if (pod != null) {
            send(pod);
        } else if (request.response().closed()) {
            end();
        } else if (!counted) {
            Replies.asleep(request);
            end();
        } else if (pool.enqueue(this)) {
            request.response().closeHandler(unused -> {
                if (pool.dequeue(this)) {
                    end();
                }
            });
        } else {
            refuse();
        }
    }

    /** A request that reached no pod is tried on another; one that did is never sent twice. */
    private void send(Upstream pod) {
        dispatcher
                .clients
                .open(request, addressOf(pod), speaksH2c())
                .onComplete(
                        upstream -> relay(upstream).onComplete(unused -> {
                            pool.release(pod);
                            end();
                        }),
                        failure -> {
                            pool.setListens(pod, false);
                            pool.release(pod);
                            tryAnother(pod);
                        });
    }

    /** A pod that fails again, after a probe found its port open, speaks another protocol. Waiting would not help. */
    private void tryAnother(Upstream failed) {
        if (unreachable.contains(failed) && !request.response().closed()) {
            Replies.noPod(request);
            end();
        } else {
            unreachable = Stream.concat(unreachable.stream(), Stream.of(failed)).toList();
            seekPod();
        }
    }

    private SocketAddress addressOf(Upstream pod) {
        var events = events();
        return events == null
                ? pod.address()
                : SocketAddress.inetSocketAddress(events.port(), pod.address().host());
    }

    private boolean speaksH2c() {
        var policy = policy();
        var events = events();
        return events != null ? events.h2c() : policy != null && policy.h2c();
    }

    private ServingPolicy.@Nullable Events events() {
        var policy = event ? policy() : null;
        return policy == null ? null : policy.events();
    }

    private Future<Void> relay(HttpClientRequest upstream) {
        Headers.forward(request, door, filters, upstream.headers());
        upstream.headers().remove(WORKLOAD_HEADER).remove(EVENT_HEADER);
        if (forwarded) {
            upstream.putHeader(WORKLOAD_HEADER, key);
            if (event) {
                upstream.putHeader(EVENT_HEADER, "true");
            }
        }
        relay = new Relay(request, upstream);
        return relay.run();
    }

    private void refuse() {
        Replies.queueFull(request);
        dispatcher.discards.pace(request);
        end();
    }

    private void end() {
        if (counted) {
            var response = request.response();
            int status = response.headWritten() ? response.getStatusCode() : 499; // The client left first.
            pool.meters()
                    .call(
                            status,
                            status >= 500
                                    || status == 429
                                    || Grpc.hasFailed(request)
                                    || (relay != null && relay.podFailed()),
                            System.nanoTime() - arrived);
        }
        leave();
    }

    private void leave() {
        dispatcher.forget(this);
        span.end();
        if (counted) {
            counted = false;
            pool.leave();
        }
    }

    private @Nullable ServingPolicy policy() {
        var workload = pool.workload();
        return workload == null ? null : workload.policy();
    }
}
