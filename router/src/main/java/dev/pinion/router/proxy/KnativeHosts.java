package dev.pinion.router.proxy;

import dev.pinion.crds.Formats;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.router.table.Call;
import dev.pinion.router.table.Door;
import dev.pinion.router.table.RoutingTable;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;
import java.util.regex.Pattern;

/** Serves the two hosts that all of Knative's Brokers and JobSinks share, where the path tells which is meant. */
final class KnativeHosts {
    private static final String BROKER_INGRESS = KnativeNames.BROKER_INGRESS + "." + KnativeNames.NAMESPACE;
    private static final String JOB_SINK = KnativeNames.JOB_SINK + "." + KnativeNames.NAMESPACE;

    private static final Pattern ADDRESS = Pattern.compile("/([^/]{1,63})/([^/]{1,253})/?");
    private static final Pattern JOB_STATUS = Pattern.compile("/namespaces/([^/]{1,63})/name/([^/]{1,253})/.*");
    private static final Pattern NAMESPACE = Pattern.compile(Formats.DNS_LABEL);
    private static final Pattern NAME = Pattern.compile(Formats.DNS_NAME);

    private record Named(String namespace, String name) {
        /** Both become part of a host or a path, so nothing but a Kubernetes name may pass. */
        static Optional<Named> in(String path, Pattern form) {
            var parts = form.matcher(path);
            return parts.matches()
                            && NAMESPACE.matcher(parts.group(1)).matches()
                            && NAME.matcher(parts.group(2)).matches()
                    ? Optional.of(new Named(parts.group(1), parts.group(2)))
                    : Optional.empty();
        }
    }

    private final Dispatcher dispatcher;
    private final BrokerFinder finder;
    private final HttpClientAgent brokers;

    KnativeHosts(Dispatcher dispatcher, BrokerFinder finder, HttpClientAgent brokers) {
        this.dispatcher = dispatcher;
        this.finder = finder;
        this.brokers = brokers;
    }

    /** For a request to the internal listener that no rule takes. False if it is for another host. */
    boolean takes(HttpServerRequest request, long arrived) {
        var call = Call.of(request);
        switch (RoutingTable.shortInternalHost(call.host())) {
            case BROKER_INGRESS -> toBroker(request, call);
            case JOB_SINK -> toJobSink(request, call, arrived);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void toBroker(HttpServerRequest request, Call call) {
        var broker = Named.in(call.path(), ADDRESS).orElse(null);
        if (broker == null) {
            refuse(request, "The path must be /NAMESPACE/NAME, of a Broker.");
            return;
        }
        new BrokerIngress(request, broker.namespace(), broker.name(), dispatcher.discards)
                .pass(finder, brokers, dispatcher.context.owner());
    }

    private void toJobSink(HttpServerRequest request, Call call, long arrived) {
        var sink = Named.in(call.path(), ADDRESS)
                .or(() -> Named.in(call.path(), JOB_STATUS))
                .orElse(null);
        if (sink == null) {
            refuse(request, "The path must be /NAMESPACE/NAME, of a JobSink, or the Location that it answered with.");
            return;
        }
        var host = KnativeNames.jobSink(sink.name()) + "." + sink.namespace();
        var target = dispatcher
                .table
                .get()
                .find(Door.INTERNAL, new Call(call.method(), host, call.path(), call.query(), call.headers()));
        // An app channel is for its daprd alone, whatever it is named.
        if (target == null || target.channel() != null) {
            refuse(request, "The namespace " + sink.namespace() + " has no JobSink " + sink.name() + ".");
            return;
        }
        dispatcher.send(request, Door.INTERNAL, target, target.filters(), arrived);
    }

    private void refuse(HttpServerRequest request, String message) {
        Replies.refuse(request, 400, message);
        dispatcher.discards.pace(request);
    }
}
