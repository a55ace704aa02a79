package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Async calls under the real operator. What becomes of a stored call is tested in the package broker. */
@SideBySide
class AsyncCallsJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    @ResourceLock(value = EventCases.DEFAULT_CLUSTER_BUS, mode = ResourceAccessMode.READ)
    void oneLineBringsABusAndCallsAreStoredMadeAndCalledBack() {
        var hook = "http://hook.%s.svc.cluster.local/results".formatted(tenant.namespace);
        // An echo function logs only what has this header.
        var logged =
                "rules: [{filters: [{type: RequestHeaderModifier, requestHeaderModifier: {set: [{name: Ce-Id, value: result}]}}]}]";
        tenant.apply(Manifest.echo("work", "")
                + Manifest.echo(
                        "hook",
                        "scaleOptions: {minReplicas: 1}, triggers: {http: {route: {visibility: cluster-local, " + logged
                                + "}}}"));
        tenant.awaitReady("work");
        Outside.awaitEcho(tenant.url("work"));
        assertThat(Outside.echo(preferring("")).at("/headers/prefer/0").asText())
                .isEqualTo("respond-async");
        assertThat(Outside.send(openFaas("work", "")).body()).contains("spec.serving.triggers.http.async");

        optIn("work", "{allowedCallbacks: ['%s']}".formatted(hook));
        optIn("hook", "{}");
        tenant.awaitReady("work");
        tenant.awaitReady("hook");
        assertThat(tenant.names("eventbuses")).containsExactly("pinion-async");
        assertThat(tenant.names("functionversions")).containsExactlyInAnyOrder("work-v1", "hook-v1");

        var id = awaitAccepted(openFaas("work", "/orders?a=1").header("X-Callback-Url", hook + "/1"))
                .headers()
                .firstValue("X-Call-Id")
                .orElseThrow();
        assertThat(awaitAccepted(preferring("?status=422")).headers().firstValue("Preference-Applied"))
                .contains("respond-async");
        eventually(() -> assertThat(Outside.send(openFaas("work", "").header("X-Callback-Url", hook + "-of-other"))
                        .statusCode())
                .isEqualTo(403));
        assertThat(Outside.send(openFaas("hook", "")).statusCode()).isEqualTo(404);

        var call = awaitResult("/results/1");
        assertThat(call.get("path").asText() + "?" + call.get("query").asText()).isEqualTo("/orders?a=1");
        assertThat(call.get("body").asText()).isEqualTo("order");
        assertThat(call.at("/headers/x-call-id/0").asText()).isEqualTo(id);
        eventually(() -> assertThat(
                        tenant.pinion("events", "dead-letters", "pinion-async").succeeded())
                .contains("calls:work", "HTTP 422"));

        optIn("work", "null");
        optIn("hook", "null");
        eventually(() -> assertThat(tenant.names("eventbuses,deployments,statefulsets"))
                .noneMatch(name -> name.matches("pinion-.*|nats-.*")));
    }

    private void optIn(String function, String async) {
        tenant.patch("function", function, "spec: {serving: {triggers: {http: {async: " + async + "}}}}");
    }

    private HttpRequest.Builder preferring(String query) {
        return Outside.request(tenant.url("work") + query).header("Prefer", "respond-async");
    }

    private HttpRequest.Builder openFaas(String function, String rest) {
        return Outside.request("http://ofn.io/async-function/" + function + "." + tenant.namespace + rest)
                .POST(HttpRequest.BodyPublishers.ofString("order"));
    }

    /** A router may learn of the table, and of the broker's address, a moment after we do. */
    private static HttpResponse<String> awaitAccepted(HttpRequest.Builder request) {
        var answer = new AtomicReference<HttpResponse<String>>();
        eventually(() -> {
            answer.set(Outside.send(request));
            assertThat(answer.get().statusCode()).as(answer.get().body()).isEqualTo(202);
        });
        return answer.get();
    }

    /** What work answered, which is how it saw the call. */
    private JsonNode awaitResult(String path) {
        var result = new AtomicReference<JsonNode>();
        eventually(() -> {
            var logged = Sinks.events(tenant, "hook");
            assertThat(logged).map(line -> line.get("path").asText()).contains(path);
            result.set(Shell.json(logged.get(0).get("body").asText()));
        });
        return result.get();
    }
}
