package dev.pinion.operator.function;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.operator.plan.Metadata;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Function that is known to be served over HTTP. */
record HttpFunction(Function resource, Serving serving, Triggers.Http http) {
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

    Route route() {
        var wanted = http.route();
        var rules = wanted.rules().stream()
                .map(rule -> new RouteRule(rule.matches(), rule.filters(), List.of()))
                .toList();
        var route = new Route();
        route.setMetadata(Metadata.of(resource.namespace(), resource.name(), Map.of(Labels.FUNCTION, resource.name())));
        route.setSpec(new RouteSpec(
                wanted.gatewayRef(),
                wanted.hostnames(),
                wanted.visibility(),
                rules,
                List.of(new RouteRule.FunctionRef(resource.name(), 1))));
        return route;
    }
}
