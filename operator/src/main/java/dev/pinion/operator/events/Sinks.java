package dev.pinion.operator.events;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Resource;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.Eventing;
import dev.pinion.crds.events.Sink;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The URLs of one resource's sinks. */
public final class Sinks {
    private final World world;
    private final Resource<?, ?> holder;
    private final Map<String, Route> routes = new TreeMap<>();

    public Sinks(World world, Resource<?, ?> holder) {
        this.world = world;
        this.holder = holder;
    }

    /** A sink that names a version gets a Route to it, which also keeps that version from being deleted. */
    List<Route> routes() {
        return List.copyOf(routes.values());
    }

    /** Null for no sink, and for one that has no URL yet, which is noted. */
    public @Nullable String urlOrNote(@Nullable Sink sink, String field, List<Outcome> noted) {
        return sink == null
                ? null
                : Hindrance.noting(noted, field, () -> url(sink)).orElse(null);
    }

    private String url(Sink sink) {
        var uri = requireNonNullElse(sink.uri(), "");
        var reference = sink.ref();
        try {
            var given = new URI(uri);
            // As in OpenFunction, a whole URL wins.
            var url = reference == null || given.isAbsolute() ? given : resolve(new URI(addressOf(reference)), given);
            if (url.getHost() == null
                    || !String.valueOf(url.getScheme()).matches("https?")
                    || url.getUserInfo() != null
                    || url.getPort() > 65_535) {
                throw Hindrance.stalled(
                        "SinkInvalid",
                        "write an http or https URL with a host and no user, such as http://my-function.default.svc/.");
            }
            return url.toASCIIString();
        } catch (URISyntaxException e) {
            throw Hindrance.stalled(
                    "SinkInvalid", "this is no URL: " + e.getReason() + " at character " + (e.getIndex() + 1) + ".");
        }
    }

    public static URI resolve(URI base, URI relative) {
        if (relative.toString().isEmpty()) {
            return base;
        }
        // URI.resolve would drop the last segment.
        if (relative.toString().startsWith("?")
                && !requireNonNullElse(base.getRawPath(), "").isEmpty()) {
            return base.resolve(base.getRawPath() + relative);
        }
        return (requireNonNullElse(base.getRawPath(), "").isEmpty() ? base.resolve("/") : base).resolve(relative);
    }

    private String addressOf(Sink.Ref reference) {
        var namespace = Optional.ofNullable(reference.namespace())
                .filter(name -> !name.isEmpty())
                .orElse(holder.namespace());
        var kind = reference.apiVersion().replaceFirst("/.*", "") + " " + reference.kind();
        if (kind.equals(HasMetadata.getGroup(Function.class) + " Function")) {
            return function(reference, namespace);
        }
        if (reference.version() != null || reference.tag() != null) {
            throw Hindrance.stalled("SinkInvalid", "only a Function has a version or a tag.");
        }
        if (isBus(reference)) {
            var own = reference.kind().equals("EventBus") ? namespace : holder.namespace();
            boolean usable = own.equals(holder.namespace())
                    ? world.busFor(own, reference.name()).isPresent()
                    : world.find(EventBus.class, own, reference.name()).isPresent();
            if (!usable) {
                throw notFound(reference, namespace);
            }
            return world.brokerUrl(own) + Brokers.busPath(reference.name());
        }
        return world.addressOf(reference, namespace);
    }

    static boolean isBus(Sink.Ref reference) {
        return reference.apiVersion().startsWith(Eventing.GROUP + "/")
                && reference.kind().matches("(Cluster)?EventBus");
    }

    private String function(Sink.Ref reference, String namespace) {
        var function = world.find(Function.class, namespace, reference.name())
                .orElseThrow(() -> notFound(reference, namespace));
        var address = function.status()
                .map(FunctionStatus::address)
                .orElseThrow(() -> new Hindrance(Outcome.progressing(
                        "SinkNotAddressable",
                        "Function " + function.name()
                                + " has no address. It needs an HTTP trigger, and a Route that is served.")));
        if (reference.tag() != null) {
            return world.find(Route.class, namespace, reference.tag() + "-" + function.name())
                    .filter(route -> route.functions().contains(function.name()))
                    .flatMap(Route::status)
                    .map(RouteStatus::address)
                    .orElseThrow(() -> Hindrance.stalled(
                            "SinkNotFound",
                            "Function " + function.name() + " has no tag " + reference.tag()
                                    + " in its spec.serving.traffic."))
                    .url();
        }
        return reference.version() == null ? address.url() : version(function, reference.version());
    }

    private String version(Function function, IntOrString version) {
        if (!function.namespace().equals(holder.namespace())) {
            throw Hindrance.stalled(
                    "SinkInvalid", "a version can be named only in this namespace; have the Function give it a tag.");
        }
        var name = Names.unique(
                function.name(),
                "-sink-" + Names.shortHash(List.of(holder.getKind(), holder.name(), version.getValue())),
                63);
        var route = new Route();
        route.setMetadata(Metadata.of(holder.namespace(), name, Map.of()));
        var gateway = world.find(Route.class, function.namespace(), function.name())
                .map(Route::getSpec)
                .map(RouteSpec::gatewayRef)
                .orElse(GatewayRef.DEFAULT);
        route.setSpec(new RouteSpec(
                gateway,
                List.of(),
                Visibility.CLUSTER_LOCAL,
                List.of(),
                List.of(new RouteRule.FunctionRef(function.name(), version, 1)),
                null));
        routes.put(name, route);
        // Until it is Ready, a Route follows the Function's split.
        var live = world.find(Route.class, holder.namespace(), name);
        var outcome =
                live.flatMap(Outcome::of).orElse(Outcome.progressing("Starting", "Waiting for Route " + name + "."));
        return live.filter(unused -> outcome.isReady())
                .flatMap(Route::status)
                .map(RouteStatus::address)
                .orElseThrow(() -> new Hindrance(outcome))
                .url();
    }

    public static Hindrance notFound(Sink.Ref reference, String namespace) {
        return Hindrance.stalled(
                "SinkNotFound",
                "there is no " + reference.kind() + " " + reference.name() + " in the namespace " + namespace + ".");
    }
}
