package dev.pinion.operator.function;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.HttpRoute;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Routes of a function's HTTP trigger. */
record FunctionRoutes(Function function, HttpRoute wanted) {
    private static final Pattern INTERNAL_HOST = Pattern.compile(".*\\.(svc(\\..*)?|cluster\\.local)");

    /** The function's own Route, then one for each tag. */
    static List<Route> of(ServedFunction function, List<TrafficShare> shares) {
        return function.http()
                .map(http -> new FunctionRoutes(function.resource(), http.route()).all(shares))
                .orElse(List.of());
    }

    static String name(Function function, TrafficShare share) {
        return share.tag() == null ? function.name() : share.tag() + "-" + function.name();
    }

    private List<Route> all(List<TrafficShare> shares) {
        var own = route(function.name(), wanted.hostnames(), wanted.visibility(), null);
        var tagged = shares.stream()
                .filter(share -> share.tag() != null)
                .map(share ->
                        route(name(function, share), List.of(), tagVisibility(), new IntOrString(share.version())));
        return Stream.concat(Stream.of(own), tagged).toList();
    }

    /** Listing only internal hosts also keeps a function inside, and a tag's Route lists none. */
    private @Nullable Visibility tagVisibility() {
        var hosts = wanted.hostnames();
        return !hosts.isEmpty() && hosts.stream().allMatch(INTERNAL_HOST.asMatchPredicate())
                ? Visibility.CLUSTER_LOCAL
                : wanted.visibility();
    }

    private Route route(
            String name, List<String> hostnames, @Nullable Visibility visibility, @Nullable IntOrString version) {
        var rules = wanted.rules().stream()
                .map(rule -> new RouteRule(rule.matches(), rule.filters(), List.of()))
                .toList();
        var route = new Route();
        route.setMetadata(Metadata.of(function.namespace(), name, Map.of(Labels.FUNCTION, function.name())));
        route.setSpec(new RouteSpec(
                wanted.gatewayRef(),
                hostnames,
                visibility,
                rules,
                List.of(new RouteRule.FunctionRef(function.name(), version, 1)),
                null));
        return route;
    }
}
