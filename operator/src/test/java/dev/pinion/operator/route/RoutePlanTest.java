package dev.pinion.operator.route;

import static dev.pinion.operator.Fixtures.gateway;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Address;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.Preview;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteStatus;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutePlanTest {
    private static final String CONTOUR = "domain: ofn.io, gatewayRef: {name: contour, namespace: projectcontour}";

    static Route route(String key, String spec) {
        return Fixtures.named(key, "backendRefs: [{name: fn}], " + spec, Route.class);
    }

    static RoutePlan plan(Route route, Resource<?, ?>... others) {
        return new RoutePlan(
                route,
                new Preview(Stream.concat(Stream.of(others), Stream.of(route)).toList()));
    }

    private static List<String> addresses(String spec, Gateway gateway) {
        return plan(route("ns/fn", spec), gateway).addresses(rule -> true).stream()
                .map(Address::value)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hostnames: []                                                  | http://fn.ns.ofn.io/  | /
            hostnames: [a.test]                                            | http://a.test/ns/fn   | /ns/fn
            rules: [{matches: [{path: {value: /x}}]}]                      | http://fn.ns.ofn.io/x | /x
            hostnames: [a.test], rules: [{matches: [{path: {value: /x}}]}] | http://a.test/x       | /x
            """)
    void hostsAndRulesDefaultAsInOpenFunction(String spec, String external, String path) {
        assertThat(addresses(spec, gateway("domain: ofn.io")))
                .containsExactly(external, "http://fn.ns.svc.cluster.local" + path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"visibility: cluster-local, rules: [{}]", "hostnames: [fn.ns.svc.cluster.local], rules: [{}]"})
    void aClusterLocalRouteHasNothingPublic(String spec) {
        var plan = plan(route("ns/fn", spec), gateway(CONTOUR));

        assertThat(plan.addresses(rule -> true))
                .containsExactly(new Address("Internal", "http://fn.ns.svc.cluster.local/"));
        assertThat(plan.table().hosts()).isEmpty();
        assertThat(plan.objects()).map(HasMetadata::getKind).containsExactly("Service");
        assertThat(plan.refusal()).isEmpty();
    }

    @Test
    void whatCannotBeCalledGivesNoAddress() {
        var spec =
                "hostnames: ['*.a.test', b.test], rules: [{matches: [{path: {type: RegularExpression, value: /.*}}, {path: {type: Exact, value: /x}}]}]";

        assertThat(addresses(spec, gateway("domain: ofn.io")))
                .containsExactly("http://b.test/x", "http://fn.ns.svc.cluster.local/x");
    }

    @Test
    void theAddressFollowsTheListener() {
        var all = "allowedRoutes: {namespaces: {from: All}}";
        var gateway = gateway(CONTOUR
                + ", gatewaySpec: {listeners: [{name: a, port: 80, protocol: HTTP, %s}, {name: b, port: 8443, protocol: HTTPS, %s}]}"
                        .formatted(all, all));

        assertThat(addresses("", gateway)).startsWith("https://fn.ns.ofn.io:8443/");
    }

    @Test
    void aHostThatNoListenerTakesIsNotAdvertised() {
        var plan = plan(route("ns/fn", "hostnames: [a.ofn.io, elsewhere.test]"), gateway(CONTOUR));

        assertThat(plan.hosts()).containsExactly("a.ofn.io", "fn.ns.svc.cluster.local");
        assertThat(plan.refusal().orElseThrow().message()).contains("elsewhere.test");
    }

    @Test
    void theHttpRouteLeadsToTheRouterAndKeepsTheUsersRules() {
        var plan = plan(route("ns/fn", """
                rules: [{matches: [{method: POST}], filters: [{type: RequestHeaderModifier, requestHeaderModifier: {set: [{name: a, value: b}]}}]},
                  {matches: [{path: {value: /old}}], filters: [{type: RequestRedirect, requestRedirect: {scheme: https}}]}]"""), gateway(CONTOUR));

        var httpRoute = plan.httpRoute().orElseThrow();
        assertThat(httpRoute.getMetadata().getLabels())
                .containsEntry("app.kubernetes.io/managed-by", "openfunction.openfunction");
        assertThat(Json.tree(httpRoute.getSpec()))
                .isEqualTo(
                        Fixtures.read("""
                hostnames: [fn.ns.ofn.io],
                parentRefs: [{group: gateway.networking.k8s.io, kind: Gateway, namespace: projectcontour, name: contour}],
                rules: [
                  {matches: [{method: POST, path: {type: PathPrefix, value: /}}], timeouts: {request: 0s},
                   filters: [{type: RequestHeaderModifier, requestHeaderModifier: {set: [{name: a, value: b}, {name: pinion-rule, value: %s}]}}],
                   backendRefs: [{group: '', kind: Service, namespace: openfunction, name: pinion-backend, port: 80, weight: 1}]},
                  {matches: [{path: {type: PathPrefix, value: /old}}],
                   filters: [{type: RequestRedirect, requestRedirect: {scheme: https, statusCode: 302}}]}]""".formatted(plan.table().rules().get(0).id()), JsonNode.class));
        assertThat(plan.grant().orElseThrow().getSpec().getFrom().get(0).getNamespace())
                .isEqualTo("ns");
        assertThat(plan.table().hosts())
                .containsExactly(new RouteTable.Host("fn.ns.ofn.io", RouteTable.Entrance.BACKEND));
    }

    @Test
    void aFunctionThatSpeaksH2cIsReachedOverH2c() {
        var httpRoute = Fixtures.rendered(
                        HTTPRoute.class,
                        gateway(CONTOUR),
                        Fixtures.function("image: a, serving: {triggers: {http: {protocol: h2c}}}"))
                .get(0);

        assertThat(httpRoute.getSpec().getRules().get(0).getBackendRefs().get(0).getPort())
                .isEqualTo(81);
    }

    @Test
    void theRouterDoesNotServeARouteWithoutAFilterThatItLacks() {
        var plan = plan(route(
                "ns/fn", "rules: [{filters: [{type: ExtensionRef, extensionRef: {group: a, kind: Auth, name: a}}]}]"));

        assertThat(plan.table().hosts()).isEmpty();
        assertThat(plan.refusal().orElseThrow().reason()).isEqualTo("UnsupportedFilter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            matches: [{headers: [{name: a, type: RegularExpression, value: '('}]}]                 | correct the regular expression (
            matches: [{path: {type: RegularExpression, value: '((a{999}){999}){999}'}}]            | too large
            filters: [{type: RequestHeaderModifier, requestHeaderModifier: {remove: [Host]}}]      | Host cannot be changed
            filters: [{type: RequestRedirect, requestRedirect: {}}, {type: RequestRedirect, requestRedirect: {}}] | keep one
            """)
    void findsMistakesThatTheSchemaCannot(String rule, String message) {
        assertThat(RoutePlan.mistakeIn(route("ns/fn", "rules: [{}, {" + rule + "}]"))
                        .orElseThrow()
                        .message())
                .startsWith("rules[1]")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"True,Accepted,2,READY,2", "True,Accepted,1,PROGRESSING,2", "False,NotAllowedByListeners,2,STALLED,1"})
    void theGatewaysVerdictCountsOnlyForThePresentHttpRoute(
            String accepted, String reason, long judged, Outcome.State state, int addresses) {
        var plan = plan(
                route("ns/fn", ""),
                gateway(CONTOUR),
                Fixtures.function("image: a, serving: {triggers: {http: {route: {visibility: cluster-local}}}}"));
        var live = plan.httpRoute().orElseThrow();
        Applied.mark(live, Applied.MANAGER);
        live.getMetadata().setGeneration(2L);
        live.setStatus(Fixtures.read("""
                parents: [{parentRef: {name: contour, namespace: projectcontour},
                  conditions: [{type: Accepted, status: '%s', reason: %s, message: m, observedGeneration: %d}]}]""".formatted(accepted, reason, judged), HTTPRouteStatus.class));

        var report = RouteReport.of(plan, Verdict.of(plan, Optional.of(live)), true, List.of());

        assertThat(report.outcome().state()).isEqualTo(state);
        assertThat(report.details().orElseThrow().addresses()).hasSize(addresses);
    }
}
