package dev.pinion.operator.function;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Function that is known to be served over HTTP. */
record HttpFunction(Function resource, Serving serving, Triggers.Http http) {
    private static final Pattern INTERNAL_HOST = Pattern.compile(".*\\.(svc(\\..*)?|cluster\\.local)");

    static Optional<HttpFunction> of(Function function) {
        return Optional.ofNullable(function.getSpec().serving())
                .flatMap(serving -> Optional.ofNullable(serving.triggers().http())
                        .map(http -> new HttpFunction(function, serving, http)));
    }

    boolean usesKeda() {
        return "keda".equals(http.engine());
    }

    boolean speaksH2c() {
        return "h2c".equals(http.protocol());
    }

    /** The function's own Route, then one for each tag. */
    List<Route> routes(List<TrafficShare> shares) {
        var wanted = http.route();
        var own = route(resource.name(), wanted.hostnames(), wanted.visibility(), null);
        var tagged = shares.stream()
                .filter(share -> share.tag() != null)
                .map(share -> route(
                        routeName(resource, share), List.of(), tagVisibility(), new IntOrString(share.version())));
        return Stream.concat(Stream.of(own), tagged).toList();
    }

    static String routeName(Function function, TrafficShare share) {
        return share.tag() == null ? function.name() : share.tag() + "-" + function.name();
    }

    /** Listing only internal hosts also keeps a function inside, and a tag's Route lists none. */
    private @Nullable Visibility tagVisibility() {
        var hosts = http.route().hostnames();
        return !hosts.isEmpty() && hosts.stream().allMatch(INTERNAL_HOST.asMatchPredicate())
                ? Visibility.CLUSTER_LOCAL
                : http.route().visibility();
    }

    private Route route(
            String name, List<String> hostnames, @Nullable Visibility visibility, @Nullable IntOrString version) {
        var rules = http.route().rules().stream()
                .map(rule -> new RouteRule(rule.matches(), rule.filters(), List.of()))
                .toList();
        var route = new Route();
        route.setMetadata(Metadata.of(resource.namespace(), name, Map.of(Labels.FUNCTION, resource.name())));
        route.setSpec(new RouteSpec(
                http.route().gatewayRef(),
                hostnames,
                visibility,
                rules,
                List.of(new RouteRule.FunctionRef(resource.name(), version, 1))));
        return route;
    }
}
