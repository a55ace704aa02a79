package dev.pinion.operator.route;

import static dev.pinion.operator.Fixtures.function;
import static dev.pinion.operator.Fixtures.gateway;
import static dev.pinion.operator.Fixtures.rendered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncDoorsTest {
    private static final String CONTOUR =
            "domain: ofn.io, sharedHosts: [api.ofn.io], gatewayRef: {name: contour, namespace: projectcontour}";

    private static Function http(String members) {
        return function("image: i, serving: {triggers: {http: {" + members + "}}}");
    }

    private static AsyncDoor door(String members, String gateway) {
        var function = http(members);
        return RoutePlanTest.plan(rendered(Route.class, function).get(0), function, gateway(gateway))
                .table()
                .async();
    }

    @Test
    void aPublicFunctionIsOnTheSharedHostOnceItOptsIn() {
        assertThat(door("", "domain: ofn.io")).isNull();
        assertThat(door("async: {}", "domain: ofn.io"))
                .isEqualTo(new AsyncDoor(
                        "pinion-broker.ns.svc.cluster.local:80",
                        Map.of("fn", Fixtures.UID),
                        List.of(new RouteTable.Host("ofn.io", RouteTable.Entrance.HTTP)),
                        ""));
        assertThat(door("async: {}, route: {hostnames: [a.test]}", "domain: ofn.io")
                        .basePath())
                .isEqualTo("/ns/fn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "visibility: cluster-local",
                "hostnames: [fn.ns.svc.cluster.local]",
                "rules: [{filters: [{type: ExtensionRef, extensionRef: {group: g, kind: Login, name: n}}]}]"
            })
    void oneThatIsPrivateOrGuardedIsNot(String route) {
        for (var gateway : List.of("domain: ofn.io", CONTOUR)) {
            assertThat(door("async: {}, route: {" + route + "}", gateway).hosts())
                    .isEmpty();
        }
    }

    @Test
    void behindAKubernetesGatewayTheAddressHasAnHttpRouteOfItsOwn() {
        var routes = rendered(HTTPRoute.class, http("async: {}"), gateway(CONTOUR));

        assertThat(routes).map(route -> route.getMetadata().getName()).containsExactly("fn", "fn.async");
        assertThat(routes.get(1).getSpec().getHostnames()).containsExactly("api.ofn.io");
        assertThat(Json.tree(routes.get(1))
                        .at("/spec/rules/0/matches/0/path/value")
                        .asText())
                .isEqualTo("/async-function/fn.ns");
    }

    @Test
    void optingInChangesNoPod() {
        assertThat(rendered(FunctionVersion.class, http("async: {}")).get(0).getSpec())
                .isEqualTo(rendered(FunctionVersion.class, http("")).get(0).getSpec());
    }
}
