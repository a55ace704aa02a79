package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Pinion's own pods. */
public final class Install {
    private Install() {}

    public static List<JsonNode> pods(String part) {
        return Kubectl.SYSTEM.list("pods", "--selector", "app.kubernetes.io/name=pinion-" + part);
    }

    /** Returns once the old pods are gone. */
    public static void restart(String part) {
        var old = Kubectl.SYSTEM.names("pods", "--selector", "app.kubernetes.io/name=pinion-" + part);
        Kubectl.SYSTEM.run("rollout", "restart", "deployment/pinion-" + part);
        Kubectl.SYSTEM.run("rollout", "status", "deployment/pinion-" + part, "--timeout", "180s");
        eventually(() -> assertThat(Kubectl.SYSTEM.names("pods")).doesNotContainAnyElementsOf(old));
    }

    public static void awaitLeader() {
        eventually(
                () -> assertThat(Kubectl.SYSTEM.get("lease", "pinion-operator").at("/spec/holderIdentity"))
                        .isIn(pods("operator").stream()
                                .map(pod -> pod.at("/metadata/name"))
                                .toList()));
    }

    /** The answers of all the part's pods. */
    public static String admin(String part, String path) {
        return String.join("", adminOfEach(part, path));
    }

    public static List<String> adminOfEach(String part, String path) {
        return pods(part).stream()
                .map(pod -> "/api/v1/namespaces/openfunction/pods/"
                        + pod.at("/metadata/name").asText() + ":9090/proxy" + path)
                .map(url -> Kubectl.SYSTEM.run("get", "--raw", url))
                .toList();
    }
}
