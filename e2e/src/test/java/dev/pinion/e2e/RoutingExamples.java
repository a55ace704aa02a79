package dev.pinion.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Status;
import dev.pinion.e2e.support.Tenant;
import java.util.List;
import java.util.Map;

/** The three routing examples of OpenFunction's documentation, with the addresses that OpenFunction really gives them. */
enum RoutingExamples {
    HOST_BASED("", "function-sample.NS.ofn.io", "/"),
    PATH_BASED("hostnames: [sample.ofn.io]", "sample.ofn.io", "/NS/function-sample"),
    HOST_AND_PATH(
            "hostnames: [sample.ofn.io], rules: [{matches: [{path: {type: PathPrefix, value: /v2/foo}}]}]",
            "sample.ofn.io",
            "/v2/foo");

    /** Only one namespace at a time can have it. */
    static final String SHARED_HOST = "sample.ofn.io";

    private final String route;
    private final String host;
    private final String path;

    RoutingExamples(String route, String host, String path) {
        this.route = route;
        this.host = host;
        this.path = path;
    }

    /** Applies the example, and checks its status and that it answers from outside and from a pod. */
    Status walkThrough(Tenant tenant) {
        var external = host.replace("NS", tenant.namespace);
        var internal = "function-sample." + tenant.namespace + ".svc.cluster.local";
        var prefix = path.replace("NS", tenant.namespace);
        tenant.apply(Manifest.function("function-sample", """
                version: v1.0.0, image: 'openfunctiondev/v1beta1-http:latest',
                  serving: {
                    template: {containers: [{name: function, imagePullPolicy: Always}]},
                    triggers: {http: {route: {gatewayRef: {name: openfunction, namespace: openfunction}, %s}}}}""".formatted(route)));

        var status = tenant.awaitReady("function-sample");
        assertThat(status.hosts()).containsExactly(external, internal);
        assertThat(status.at("/route/paths"))
                .isEqualTo(Json.tree(List.of(Map.of("type", "PathPrefix", "value", prefix))));
        assertThat(status.addresses("External")).containsExactly("http://" + external + prefix);
        assertThat(status.addresses("Internal")).containsExactly("http://" + internal + prefix);
        assertThat(status.at("/address/url").asText()).isEqualTo("http://" + internal + prefix);
        assertThat(status.at("/build/state").asText()).isEqualTo("Skipped");
        assertThat(status.at("/serving/state").asText()).isEqualTo("Running");

        assertThat(tenant.callEveryAddress(status))
                .hasSize(2)
                .allSatisfy(echo -> assertThat(echo.get("path").asText()).isEqualTo(prefix));
        var throughGateway = tenant.callFromPod(
                "http://gateway.openfunction.svc.cluster.local" + prefix, "--header", "Host: " + external);
        assertThat(throughGateway.get("host").asText()).isEqualTo(external);
        assertThat(Outside.status("http://" + internal + prefix))
                .as("the internal host, from outside")
                .isEqualTo(404);
        return status;
    }
}
