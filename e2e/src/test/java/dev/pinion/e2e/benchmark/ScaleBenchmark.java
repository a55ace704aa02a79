package dev.pinion.e2e.benchmark;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A thousand sleeping functions on the local cluster, which must have no add-on and no other work. */
class ScaleBenchmark {
    private static final int MANY = 1000;
    private static final int FEW = 100;
    private static final int UNRELATED = 5000;
    private static final Duration IDLE = Duration.ofMinutes(5);

    private final Verdicts verdicts = new Verdicts();
    private final Fleet fleet = new Fleet();

    @Test
    void aThousandFunctions() {
        fleet.addUnrelated("scale-unrelated", UNRELATED);

        double direct = withoutOperator("scale-direct");
        double few = withOperator("scale-few", FEW);
        fleet.remove("scale-few");
        double many = withOperator("scale-many", MANY);
        verdicts.judge(
                many / direct <= 2,
                "1,000 Functions in %.1f s, their objects directly in %.1f s: %.2f times"
                        .formatted(many, direct, many / direct));
        verdicts.judge(
                many / few <= 11,
                "100 Functions in %.1f s, so 1,000 take %.1f times as long".formatted(few, many / few));

        judgeMemory("after making them");
        Install.restart("operator");
        Install.awaitLeader();
        judgeRest();
        judgeMemory("after a restart");

        List.of("scale-many", "scale-unrelated").forEach(fleet::remove);

        assertThat(verdicts.allMet()).as("all targets are met").isTrue();
    }

    /** That of the local cluster, without its conversion webhook. */
    @BeforeEach
    void installDefault() throws IOException {
        var overlay = Files.createDirectories(Shell.CHECKOUT.resolve(".dev/default"));
        Files.writeString(
                overlay.resolve("kustomization.yaml"),
                Files.readString(Shell.CHECKOUT.resolve(".dev/install/kustomization.yaml"))
                        .replaceAll("components:.*", ""));
        Kubectl.SYSTEM.run("apply", "-k", overlay.toString());
        List.of("operator", "router").forEach(Install::restart);
        Install.awaitLeader();
        Code.awaitAnswer("http://hello.default.ofn.io/", "Hello, world!");
    }

    @AfterEach
    void installAsBefore() {
        Kubectl.SYSTEM.run("apply", "-k", ".dev/install");
    }

    private static void idle(Duration time) {
        await().pollDelay(time).atMost(time.plusMinutes(1)).until(() -> true);
    }

    private double withoutOperator(String namespace) {
        Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "0");
        try {
            eventually(() -> assertThat(Install.pods("operator")).isEmpty());
            double seconds = fleet.applyRendered(namespace, MANY);
            System.out.printf("Directly: %.1f s%n", seconds);
            fleet.remove(namespace);
            return seconds;
        } finally {
            Kubectl.SYSTEM.run("scale", "deployment/pinion-operator", "--replicas", "1");
            Install.awaitLeader();
        }
    }

    private double withOperator(String namespace, int count) {
        double seconds = fleet.applyFunctions(namespace, count);
        System.out.printf("%d Functions: %.1f s%n", count, seconds);
        return seconds;
    }

    /** By the proportional set, which counts the pages that both pods map once. */
    @Test
    void anIdleInstall() {
        idle(Duration.ofMinutes(1));
        var pods = Kubectl.SYSTEM.names("pods");
        var sizes =
                pods.stream().map(pod -> mebibytes(pod, "smaps_rollup", "Pss")).toList();
        verdicts.judge(
                pods.size() == 2 && sizes.stream().mapToLong(size -> size).sum() < 300,
                "Idle install: %s have %s MiB".formatted(pods, sizes));
        assertThat(verdicts.allMet()).isTrue();
    }

    private void judgeMemory(String when) {
        var pod = Install.pods("operator").get(0);
        var limit = pod.at("/spec/containers/0/resources/limits/memory").asText();
        var name = pod.at("/metadata/name").asText();
        verdicts.judge(
                limit.equals("256Mi")
                        && pod.at("/status/containerStatuses/0/restartCount").asInt() == 0,
                "The operator, %s and under a limit of %s: %d MiB of its own, %d MiB of files"
                        .formatted(
                                when,
                                limit,
                                mebibytes(name, "status", "RssAnon"),
                                mebibytes(name, "status", "RssFile")));
    }

    private void judgeRest() {
        var audit = AuditLog.onceQuiet();
        idle(IDLE);
        verdicts.judge(
                audit.writes().isEmpty(),
                "Writes in %d idle minutes: %d"
                        .formatted(IDLE.toMinutes(), audit.writes().size()));
    }

    private static long mebibytes(String pod, String file, String field) {
        return Long.parseLong(Kubectl.SYSTEM
                        .run("exec", pod, "--", "grep", "^" + field + ":", "/proc/1/" + file)
                        .replaceAll("\\D", ""))
                / 1024;
    }
}
