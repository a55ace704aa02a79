package dev.pinion.broker.http;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Shared;
import dev.pinion.broker.bus.Bus;
import dev.pinion.broker.bus.Buses;
import dev.pinion.broker.bus.Origin;
import dev.pinion.broker.calls.Trip;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HeaderText;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.source.Credentials;
import dev.pinion.broker.source.Sources;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.calls.Calls;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The broker's two ports, and which request goes where. */
public final class Listeners {
    private static final Pattern BUS_PATH = Pattern.compile("((?:/cluster|/tenants/[^/]+)?/buses/[^/]+)(/.*)?");

    private static final int SLICE_COPIES = 1000;

    private final Shared shared;
    private final Buses buses;
    private final Sources sources;
    private final Bodies bodies;
    private final CallDoors calls;
    private final List<HttpServer> servers = new ArrayList<>();

    public Listeners(Shared shared, Buses buses, Sources sources) {
        this.shared = shared;
        this.buses = buses;
        this.sources = sources;
        bodies = new Bodies(shared.loop());
        calls = new CallDoors(shared, buses, bodies);
    }

    public Future<Void> listen(String host, int port, int consolePort) {
        return Loop.all(List.of(server(false).listen(port, host), server(true).listen(consolePort, "127.0.0.1")));
    }

    public Future<Void> close(Duration limit) {
        return Loop.all(servers.stream()
                .map(server -> server.shutdown(limit.toMillis(), TimeUnit.MILLISECONDS))
                .toList());
    }

    private HttpServer server(boolean console) {
        var options = new HttpServerOptions()
                .setMaxHeaderSize(64 << 10)
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false);
        var server = shared.loop()
                .vertx()
                .createHttpServer(options)
                .exceptionHandler(failure -> {})
                .invalidRequestHandler(Replies::refuseMalformed)
                .requestHandler(request -> Loop.attempt(() -> route(request, console))
                        .onFailure(failure -> Replies.refuse(request, failure)));
        servers.add(server);
        return server;
    }

    private Future<Void> route(HttpServerRequest request, boolean console) {
        var path = String.valueOf(request.path());
        if (!console && !path.startsWith("/tenants/")) {
            request.headers().remove(Brokers.ORIGIN_HEADER); // It would let anyone pose as a source.
        }
        var bus = buses.at(path);
        if (bus.isPresent()) {
            return toBus(request, bus.get(), "", console);
        }
        var below = BUS_PATH.matcher(path);
        if (below.matches()) {
            var rest = requireNonNullElse(below.group(2), "").replaceFirst("/$", "");
            return buses.at(below.group(1))
                    .map(found -> toBus(request, found, rest, console))
                    .orElseGet(() -> toRemote(request, below.group(1), rest, console));
        }
        if (path.startsWith(Calls.PATH)) {
            return calls.take(request, path.substring(Calls.PATH.length()));
        }
        if (path.equals(Brokers.RELAY_PATH + Trip.RELAY_PATH)) {
            requireToken(request, buses.token());
            return calls.relay(request);
        }
        if (path.equals(Brokers.RELAY_PATH)) {
            requireToken(request, buses.token());
            return Proxy.pass(
                    shared.courier(),
                    request,
                    String.valueOf(request.getHeader(Courier.TARGET_HEADER)),
                    Optional.empty(),
                    504);
        }
        var webhook =
                sources.webhookAt(path).orElseThrow(() -> new Refusal(404, "there is no bus or webhook at " + path));
        return post(request, path, body -> webhook.receive(request.headers(), body));
    }

    private Future<Void> toBus(HttpServerRequest request, Bus bus, String rest, boolean console) {
        var tenant = bus.config().tenant();
        if (tenant != null) {
            requireToken(request, tenant.token());
        }
        if (rest.isEmpty()) {
            return post(request, bus.config().id(), body -> store(bus, request.headers(), body));
        }
        if (tenant != null && rest.startsWith(Calls.PATH)) {
            return calls.store(request, bus, rest.substring(Calls.PATH.length()));
        }
        requireConsole(console || tenant != null, rest);
        return new Console(bus).answer(request, rest);
    }

    private Future<Void> toRemote(HttpServerRequest request, String path, String rest, boolean console) {
        var url = buses.remoteAt(path)
                .orElseThrow(() -> new Refusal(path.startsWith("/tenants/") ? 503 : 404, "there is no bus at " + path));
        requireConsole(console || rest.isEmpty(), rest);
        var query = request.query() == null ? "" : "?" + request.query();
        if (!rest.matches("[-/a-z0-9]*")) {
            throw new Refusal(404, "there is nothing at " + rest);
        }
        return Proxy.pass(shared.courier(), request, url + rest + query, Optional.of(buses.token()), 503);
    }

    /** No event of a batch is stored unless all are well-formed. */
    private Future<Void> store(Bus bus, MultiMap headers, byte[] body) {
        var origin = HeaderText.decode(requireNonNullElse(headers.get(Brokers.ORIGIN_HEADER), ""));
        if (!origin.isEmpty() && (!origin.startsWith(bus.config().namespace() + "/") || origin.length() > 600)) {
            throw Refusal.malformed(Brokers.ORIGIN_HEADER + " must be "
                    + Brokers.origin(bus.config().namespace(), "<EventSource>", "<event>"));
        }
        var subscriber = requireNonNullElse(headers.get(Brokers.SUBSCRIBER_HEADER), "");
        if (!subscriber.isEmpty() && !bus.hasSubscriber(subscriber)) {
            throw new Refusal(503, "the bus does not know the sink yet");
        }
        var events = HttpBinding.read(headers, body);
        events.forEach(Event::storable);
        var from = new Origin(origin, headers.contains(Brokers.DISTINCT_HEADER));
        return events.size() == 1 ? buses.accept(bus, events.get(0), from) : storeInSlices(bus, events, from);
    }

    /** Each event may become a copy for every subscriber. */
    private Future<Void> storeInSlices(Bus bus, List<Event> events, Origin origin) {
        int end = Math.min(
                events.size(),
                1 + SLICE_COPIES / (16 + bus.config().subscribers().size()));
        var stored = Loop.all(events.subList(0, end).stream()
                .map(event -> buses.accept(bus, event, origin))
                .toList());
        return end == events.size()
                ? stored
                : stored.compose(unused -> storeInSlices(bus, events.subList(end, events.size()), origin));
    }

    private Future<Void> post(HttpServerRequest request, String target, Function<byte[], Future<Void>> take) {
        if (request.method().equals(HttpMethod.POST)) {
            return bodies.read(request, target, take)
                    .onSuccess(unused -> request.response().setStatusCode(202).end());
        }
        request.response().putHeader(HttpHeaders.ALLOW, "POST, OPTIONS");
        if (!request.method().equals(HttpMethod.OPTIONS)) {
            throw new Refusal(405, "send events with POST");
        }
        // The handshake of CloudEvents webhooks.
        return request.response()
                .putHeader("WebHook-Allowed-Origin", "*")
                .putHeader("WebHook-Allowed-Rate", "*")
                .end();
    }

    private static void requireConsole(boolean allowed, String path) {
        if (!allowed) {
            throw new Refusal(404, "there is nothing at " + path);
        }
    }

    private static void requireToken(HttpServerRequest request, String token) {
        if (!Credentials.hasToken(request.headers(), token)) {
            throw new Refusal(503, "this path is for other brokers, and the token is not known here");
        }
    }
}
