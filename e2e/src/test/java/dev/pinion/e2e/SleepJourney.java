package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Caller;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class SleepJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void requestsAtFiftyMillisecondStepsAroundTheMomentOfSleepAreAllAnswered() {
        // With a cooldown of 1 s, a pod is marked, found drained and removed within 1 to 4 s of its last call.
        var pauses = new ConcurrentLinkedQueue<>(IntStream.rangeClosed(16, 90)
                .mapToObj(step -> Duration.ofMillis(50L * step))
                .toList());
        var functions = new ConcurrentLinkedQueue<>(
                IntStream.range(0, 8).mapToObj(n -> "fn-" + n).toList());
        tenant.apply(functions.stream()
                .map(
                        name -> Manifest.echo(
                                name,
                                "triggers: {http: {engine: keda}}, scaleOptions: {keda: {httpScaledObject: {cooldownPeriod: 1}}}"))
                .collect(joining()));
        functions.forEach(tenant::awaitReady);

        var samePod = Outside.inParallel(functions.size(), () -> callAfterEach(pauses, tenant.url(functions.remove())));

        assertThat(samePod.stream().flatMap(List::stream))
                .as("whether the pod was still there")
                .hasSize(75)
                .contains(true, false);
    }

    private static List<Boolean> callAfterEach(Queue<Duration> pauses, String url) {
        Supplier<JsonNode> call = () -> new Caller()
                .echo(Outside.request(url).POST(HttpRequest.BodyPublishers.ofString("x")))
                .get("pod");
        var samePod = new ArrayList<Boolean>();
        var before = call.get();
        for (var pause = pauses.poll(); pause != null; pause = pauses.poll()) {
            LockSupport.parkNanos(pause.toNanos()); // The input of this test, not a wait for something.
            var after = call.get();
            samePod.add(after.equals(before));
            before = after;
        }
        return samePod;
    }

    @Test
    void theRouterMayWriteOnlyToFunctions() {
        tenant.apply(Manifest.echo("fn", ""));
        tenant.run("create", "deployment", "other", "--image", "pinion/echo");
        tenant.awaitReady("fn");
        var router = "--as=system:serviceaccount:openfunction:pinion-router";
        var scale =
                "{\"apiVersion\": \"autoscaling/v1\", \"kind\": \"Scale\", \"metadata\": {\"name\": \"other\"}, \"spec\": {\"replicas\": 0}}";
        var pod = tenant.names("pods", "--selector", "pinion.dev/function").get(0);

        assertThat(tenant.attempt(
                                scale,
                                "replace",
                                router,
                                "--raw",
                                "/apis/apps/v1/namespaces/" + tenant.namespace + "/deployments/other/scale",
                                "-f",
                                "-")
                        .failed())
                .contains("only the workloads of functions");
        var patch = "{\"spec\": {\"containers\": [{\"name\": \"function\", \"image\": \"busybox\"}]}}";
        tenant.run("create", "role", "reader", "--verb", "get", "--resource", "pods");
        tenant.run(
                "create",
                "rolebinding",
                "reader",
                "--role",
                "reader",
                "--serviceaccount",
                "openfunction:pinion-router"); // kubectl reads before it patches.
        eventually(() -> assertThat(tenant.attempt("", "patch", "pod", pod, router, "--patch", patch)
                        .failed())
                .contains("only the deletion cost"));
    }
}
