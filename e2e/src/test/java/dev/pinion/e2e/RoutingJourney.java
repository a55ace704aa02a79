package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SideBySide
class RoutingJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @ParameterizedTest
    @EnumSource
    @ResourceLock(RoutingExamples.SHARED_HOST)
    void theDocumentedExamplesAnswer(RoutingExamples example) {
        var status = example.walkThrough(tenant);

        assertThat(status.at("/route/conditions/0/type").asText()).isEqualTo("Accepted");
        assertThat(status.at("/route/conditions/0/status").asText()).isEqualTo("True");
    }

    @Test
    void aRequestArrivesAsItWasSent() {
        tenant.run("apply", "-f", "samples/own-host.yaml");
        tenant.awaitReady("orders");
        var body = "x".repeat(3_000_000);

        var echo = Outside.echo(Outside.request("http://shop.example.com/orders/a%2Fb//c?x=1&x=%20;y")
                .header("X-Twice", "one")
                .header("X-Twice", "two")
                .method("PATCH", HttpRequest.BodyPublishers.ofString(body)));

        assertThat(echo.get("method").asText()).isEqualTo("PATCH");
        assertThat(echo.get("path").asText()).isEqualTo("/orders/a%2Fb//c");
        assertThat(echo.get("query").asText()).isEqualTo("x=1&x=%20;y");
        assertThat(echo.at("/headers/x-twice")).isEqualTo(Json.tree(List.of("one", "two")));
        assertThat(echo.get("bodyLength").asInt()).isEqualTo(body.length());
        assertThat(Outside.status("http://shop.example.com/orders?status=418")).isEqualTo(418);
        assertThat(Outside.status("http://shop.example.com/ordersX")).isEqualTo(404);
    }

    @Test
    void aRoutePutsClusterLocalFunctionsUnderOneHost() {
        tenant.run("apply", "-f", "samples/one-host-two-functions.yaml");
        var route = tenant.awaitReason("route", "api", "Routed");
        var users = tenant.awaitReady("users");

        assertThat(tenant.callEveryAddress(route))
                .map(echo -> echo.at("/env/K_SERVICE").asText())
                .containsExactly("users", "search", "users", "search");
        assertThat(users.addresses()).containsExactly("http://users." + tenant.namespace + ".svc.cluster.local/");
        for (var suffix : List.of("", ".svc", ".svc.cluster.local")) {
            var url = "http://users." + tenant.namespace + suffix + "/";
            assertThat(tenant.callFromPod(url).at("/env/K_SERVICE").asText()).isEqualTo("users");
            assertThat(Outside.status(url)).as(url).isEqualTo(404);
        }
        assertThat(Outside.status(tenant.url("users"))).isEqualTo(404);

        tenant.run("delete", "function", "search");
        assertThat(tenant.awaitReason("route", "api", "FunctionNotFound").message())
                .contains("search");
        eventually(() ->
                assertThat(Outside.status("http://api.example.com/search")).isEqualTo(503));
        assertThat(Outside.status("http://api.example.com/users")).isEqualTo(200);
    }

    @Test
    void aMistakenRuleLeavesTheLastGoodOneServing() {
        tenant.apply(Manifest.echo("fn", ""));
        tenant.awaitReady("fn");

        tenant.apply(Manifest.routed("fn", "rules: [{matches: [{path: {type: RegularExpression, value: '/a('}}]}]"));

        assertThat(tenant.awaitReason("function", "fn", "InvalidRule").message())
                .contains("/a(");
        assertThat(Outside.status(tenant.url("fn"))).isEqualTo(200);
    }
}
