package dev.pinion.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class HostClaimsJourney {
    @RegisterExtension
    final Tenant first = new Tenant();

    @RegisterExtension
    final Tenant second = new Tenant();

    private static String answeringNamespace(String url) {
        return Outside.awaitEcho(url).at("/env/POD_NAMESPACE").asText();
    }

    @Test
    void theOlderClaimKeepsAHostUntilItLetsGo() {
        var claim = Manifest.routed("fn", "hostnames: [contested.test], rules: [{}]");
        // The second's Function is the older object, but its claim is the newer.
        second.apply(Manifest.echo("fn", ""));
        second.awaitReady("fn");
        first.apply(claim);
        first.awaitReady("fn");

        second.apply(claim);
        var refused = second.awaitReason("function", "fn", "HostTaken");
        assertThat(refused.message()).contains("contested.test", first.namespace);
        assertThat(refused.addresses("External")).isEmpty();
        assertThat(second.callEveryAddress(refused)).hasSize(1);
        assertThat(answeringNamespace("http://contested.test/")).isEqualTo(first.namespace);

        first.run("delete", "function", "fn");
        second.awaitReady("fn");
        assertThat(answeringNamespace("http://contested.test/")).isEqualTo(second.namespace);
    }

    @Test
    void whatIsAnothersCannotBeClaimedEvenFirst() {
        second.apply(Manifest.echo("fn", "")
                + Manifest.route(
                        "generated", "backendRefs: [{name: fn}], rules: [{}], hostnames: [" + first.host("fn") + "]")
                + Manifest.route("wildcard", "backendRefs: [{name: fn}], rules: [{}], hostnames: ['*.ofn.io']")
                + Manifest.route(
                        "internal",
                        "backendRefs: [{name: fn}], rules: [{}], hostnames: [fn." + first.namespace
                                + ".svc.cluster.local]")
                + Manifest.route(
                        "prefix",
                        "backendRefs: [{name: fn}], hostnames: [ofn.io], rules: [{matches: [{path: {value: /"
                                + first.namespace + "/shared/x}}]}]")
                + Manifest.route("shared", "backendRefs: [{name: fn}], hostnames: [ofn.io]"));
        Stream.of("generated", "wildcard", "internal")
                .forEach(route -> second.awaitReason("route", route, "HostReserved"));
        second.awaitReason("route", "prefix", "PathReserved");
        second.awaitReason("route", "shared", "Routed");

        first.apply(
                Manifest.echo("fn", "") + Manifest.route("shared", "backendRefs: [{name: fn}], hostnames: [ofn.io]"));

        assertThat(first.callEveryAddress(first.awaitReady("fn")))
                .map(echo -> echo.at("/env/POD_NAMESPACE").asText())
                .containsOnly(first.namespace);
        first.awaitReason("route", "shared", "Routed");
        assertThat(answeringNamespace("http://ofn.io/" + first.namespace + "/shared/x"))
                .isEqualTo(first.namespace);
        assertThat(answeringNamespace("http://ofn.io/" + second.namespace + "/shared"))
                .isEqualTo(second.namespace);
    }

    @Test
    void aTenantsGatewayDoesNotCount() {
        first.apply(Manifest.gateway("mine", "domain: mine.test")
                + Manifest.routed("fn", "gatewayRef: {name: mine, namespace: " + first.namespace + "}"));

        first.awaitReason(Kubectl.GATEWAY, "mine", "NamespaceNotAllowed");
        assertThat(first.awaitReason("function", "fn", "GatewayNotFound").addresses("External"))
                .isEmpty();
        assertThat(first.names("services")).doesNotContain("gateway");
    }
}
