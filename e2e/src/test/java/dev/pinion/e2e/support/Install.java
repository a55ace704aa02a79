package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Pinion's own pods. */
public final class Install {
    private static final Object RESTARTS = new Object();

    private Install() {}

    public static List<JsonNode> pods(String part) {
        return Kubectl.SYSTEM.list("pods", "--selector", "app.kubernetes.io/name=pinion-" + part);
    }

    /** Returns once the pods that were there are gone. Journeys that ask at the same time share one restart. */
    public static void restart(String part) {
        var old = podNames(part);
        synchronized (RESTARTS) {
            var replaced = podNames(part);
            if (!old.isEmpty() && Collections.disjoint(old, replaced)) {
                return;
            }
            Kubectl.SYSTEM.run("rollout", "restart", "deployment/pinion-" + part);
            awaitReplacement(part, replaced);
        }
    }

    /** Takes what {@code kubectl set env} does, and returns once the operator runs with it. */
    public static void setOperatorEnv(String... changes) {
        synchronized (RESTARTS) {
            var replaced = podNames("operator");
            Kubectl.SYSTEM.run(Stream.concat(Stream.of("set", "env", "deployment/pinion-operator"), Stream.of(changes))
                    .toArray(String[]::new));
            awaitReplacement("operator", replaced);
        }
    }

    /** Makes other journeys' restarts wait, for steps that read a pod's log or metrics. */
    public static void holdingOffRestarts(Runnable steps) {
        synchronized (RESTARTS) {
            steps.run();
        }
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
        return podNames(part).stream()
                .map(pod -> Kubectl.SYSTEM.admin(pod, path))
                .toList();
    }

    private static void awaitReplacement(String part, List<String> replaced) {
        Kubectl.SYSTEM.run("rollout", "status", "deployment/pinion-" + part, Eventually.TIMEOUT);
        eventually(() -> assertThat(podNames(part)).doesNotContainAnyElementsOf(replaced));
    }

    private static List<String> podNames(String part) {
        return pods(part).stream().map(pod -> pod.at("/metadata/name").asText()).toList();
    }
}
