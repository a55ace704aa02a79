package dev.pinion.operator.route;

import static dev.pinion.operator.Fixtures.gateway;
import static dev.pinion.operator.route.RoutePlanTest.plan;
import static dev.pinion.operator.route.RoutePlanTest.route;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Resource;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostClaimsTest {
    private static String refusal(Route route, Resource<?, ?>... others) {
        return plan(route, others).refusal().map(Outcome::reason).orElse("none");
    }

    private static Route claiming(String key, String host, int year) {
        var route = route(key, "hostnames: ['" + host + "']");
        route.getMetadata().setCreationTimestamp(year + "-01-01T00:00:00Z");
        return route;
    }

    private static Route served(Route route) {
        var plan = plan(route);
        return Fixtures.publish(
                route, RouteReport.of(plan, Verdict.of(plan, Optional.empty()), true, List.of()), RouteStatus.class);
    }

    @ParameterizedTest
    @CsvSource({
        "fn.other.ofn.io, HostReserved",
        "*.other.ofn.io, HostReserved",
        "*.ofn.io, HostReserved",
        "*.io, HostReserved",
        "fn.other.svc.cluster.local, HostReserved",
        "other.ns.svc.cluster.local, HostReserved",
        "fn.other.svc, HostReserved",
        "any.ns.ofn.io, none",
        "*.ns.ofn.io, none",
        "sample.ofn.io, none",
        "a.b.c.ofn.io, none",
        "fn.other.ofnxio, none",
        "*.example.com, none"
    })
    void othersHostsAreReserved(String host, String reason) {
        assertThat(refusal(claiming("ns/fn", host, 2020))).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource({"a.test, a.test", "*.a.test, x.a.test", "x.y.a.test, *.a.test"})
    void theOlderOfTwoOverlappingClaimsWins(String olderHost, String newerHost) {
        var older = claiming("z/fn", olderHost, 2020);
        var newer = claiming("a/fn", newerHost, 2021);

        assertThat(refusal(older, newer)).isEqualTo("none");
        assertThat(refusal(newer, older)).isEqualTo("HostTaken");
        assertThat(refusal(claiming("z/same-namespace", newerHost, 2021), older))
                .isEqualTo("none");
    }

    @Test
    void whoeverServesAHostKeepsIt() {
        var holder = served(claiming("a/fn", "a.test", 2021));
        var edited = claiming("b/fn", "a.test", 2020);

        assertThat(refusal(edited, holder)).isEqualTo("HostTaken");
        assertThat(refusal(holder, edited)).isEqualTo("none");
    }

    @Test
    void aRefusedClaimBlocksNeitherTheOwnerNorAnyoneElse() {
        var holder = served(claiming("a/fn", "api.example.com", 2020));

        assertThat(refusal(
                        claiming("a/second", "api.example.com", 2022),
                        holder,
                        claiming("b/fn", "api.example.com", 2021)))
                .isEqualTo("none");
        assertThat(refusal(claiming("c/fn", "shop.other.com", 2022), holder, claiming("b/fn", "*.com", 2021)))
                .isEqualTo("none");
    }

    @Test
    void aForbiddenClaimBlocksNobody() {
        assertThat(refusal(claiming("a/fn", "sample.ofn.io", 2021), claiming("b/fn", "*.ofn.io", 2020)))
                .isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource({
        "PathPrefix, /ns, none",
        "Exact, /ns/anything, none",
        "PathPrefix, /, PathReserved",
        "PathPrefix, /ns2, PathReserved",
        "PathPrefix, /other/fn, PathReserved",
        "RegularExpression, /ns/x|/other/.*, PathReserved"
    })
    void aSharedHostGivesEachNamespaceItsOwnPrefix(String type, String path, String reason) {
        var route = route(
                "ns/fn",
                "hostnames: [api.test], rules: [{matches: [{path: {type: %s, value: '%s'}}]}]".formatted(type, path));

        assertThat(refusal(
                        route,
                        gateway("domain: ofn.io, sharedHosts: [api.test]"),
                        claiming("other/fn", "api.test", 2020)))
                .isEqualTo(reason);
    }

    @Test
    void aGeneratedHostBeatsAnOlderNamedOneWhereTheTemplateIsAmbiguous() {
        var gateway = gateway("domain: ofn.io, hostTemplate: '{{.Name}}-{{.Namespace}}.{{.Domain}}'");
        var generated = route("b-c/a", "");
        var named = claiming("c/fn", "a-b-c.ofn.io", 2020);

        assertThat(refusal(generated, gateway, named)).isEqualTo("none");
        assertThat(refusal(named, gateway, generated)).isEqualTo("HostTaken");
        assertThat(refusal(route("ns/" + "a".repeat(63), ""), gateway)).isEqualTo("InvalidHost");
    }
}
