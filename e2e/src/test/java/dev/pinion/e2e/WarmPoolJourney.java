package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Caller;
import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class WarmPoolJourney {
    private static final String ASLEEP = Manifest.scaling("@initial-scale: '0'");
    private static final String WHO = "os.environ.get('WHO', '') + ' ' + os.environ['POD_NAME']";

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void twentySimultaneousColdCallsOnAPoolOfThreeAreAllAnsweredAndNoPodServesTwoFunctions() throws IOException {
        var functions = IntStream.range(0, 5).mapToObj(number -> "fn-" + number).toList();
        tenant.apply(Files.readString(Shell.CHECKOUT.resolve("samples/warm-pool.yaml"))
                .replace("nodejs", "python"));
        tenant.apply(functions.stream()
                .map(name -> Code.python(name, Code.returning(WHO), "", ASLEEP + ", params: {WHO: " + name + "}"))
                .collect(joining()));
        functions.forEach(
                name -> assertThat(tenant.awaitReady(name).holds("WarmStart")).isTrue());
        Code.awaitWarmPods(tenant, "python", 3);
        var pool = uids();
        var next = new AtomicInteger();
        var start = new Phaser(20);

        // Each on a connection of its own, so that both routers race for the pods.
        var answers = Outside.inParallel(20, () -> {
            var function = functions.get(next.getAndIncrement() % functions.size());
            var caller = new Caller();
            start.arriveAndAwaitAdvance();
            var response = caller.send(Outside.request(tenant.url(function)));
            assertThat(response.body()).startsWith(function + " ");
            return response.body().split(" ", -1);
        });

        var functionsByPod = answers.stream()
                .collect(Collectors.groupingBy(
                        answer -> answer[1], Collectors.mapping(answer -> answer[0], Collectors.toSet())));
        assertThat(functionsByPod.values()).allMatch(served -> served.size() == 1);
        assertThat(functionsByPod.keySet()).anyMatch(pod -> pod.startsWith("python-"));
        for (var function : functions) {
            Code.awaitAnswer(tenant.url(function), function + " " + awaitOwnPod(function));
        }
        eventually(() -> assertThat(uids()).hasSize(3).doesNotContainAnyElementsOf(pool));
        Code.awaitWarmPods(tenant, "python", 3);
    }

    @Test
    void onlyPinionLoadsAPodAndNoneIsRestartedOrLentToAFunctionThatNeedsMore() {
        tenant.apply(
                Code.runtime("python", "poolSize: 1")
                        + "---\n{apiVersion: v1, kind: Secret, metadata: {name: who}, stringData: {who: secret}}\n"
                        + Code.python(
                                "fn",
                                Code.returning(WHO),
                                "",
                                ASLEEP
                                        + ", template: {containers: [{name: function, env: [{name: WHO, valueFrom: {secretKeyRef: {name: who, key: who}}}]}]}"));
        Code.awaitWarmPods(tenant, "python", 1);
        var condition = tenant.awaitReady("fn").condition("WarmStart");
        var warm = tenant.list("pods", "--selector", "pinion.dev/pool").get(0);
        var name = warm.at("/metadata/name").asText();

        assertThat(condition.get("reason").asText()).isEqualTo("NeedsOwnPod");
        assertThat(condition.get("message").asText()).contains("the Secret who");
        assertThat(Code.post(tenant.url("fn"), "").body()).startsWith("secret fn-v1-");
        assertThat(tenant.attempt(
                                "", "exec", name, "--", "wget", "-qO-", "--post-data={}", "http://127.0.0.1:9090/load")
                        .failed())
                .contains("401");

        tenant.attempt("", "exec", name, "--", "kill", "1");
        eventually(() -> assertThat(uids())
                .hasSize(1)
                .doesNotContain(warm.at("/metadata/uid").asText()));
    }

    private String awaitOwnPod(String function) {
        eventually(() -> assertThat(tenant.names("pods", "--selector", "pinion.dev/function=" + function))
                .isNotEmpty());
        return tenant.names("pods", "--selector", "pinion.dev/function=" + function)
                .get(0);
    }

    private List<String> uids() {
        return tenant.list("pods", "--selector", "pinion.dev/pool").stream()
                .map(pod -> pod.at("/metadata/uid").asText())
                .toList();
    }
}
