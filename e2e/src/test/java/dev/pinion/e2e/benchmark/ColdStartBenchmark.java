package dev.pinion.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A cold call beside the same pod started by hand. Needs the local cluster, and root to enter its node. */
class ColdStartBenchmark {
    private static final int ROUNDS = 20;
    private static final double TARGET = 1.1;

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void aColdCallTakesLittleLongerThanABarePod() {
        tenant.apply(Manifest.echo(
                "fn", Manifest.scaling("@initial-scale: '0'") + ", template: {terminationGracePeriodSeconds: 1}"));
        var workload = tenant.awaitReady("fn").at("/serving/service").asText();
        tenant.apply("""
                {"apiVersion": "apps/v1", "kind": "Deployment", "metadata": {"name": "bare"}, "spec": {"replicas": 0,
                 "selector": {"matchLabels": {"app": "bare"}}, "template": {"metadata": {"labels": {"app": "bare"}}, "spec": %s}}}""".formatted(tenant.get("deployment", workload).at("/spec/template/spec")));

        var millis = Shell.json(Shell.run(
                "dev/node/enter",
                "env",
                "KUBECONFIG=" + Shell.CHECKOUT.resolve(".dev/kubeconfig"),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djdk.httpclient.allowRestrictedHeaders=host",
                "-cp",
                System.getProperty("java.class.path"),
                ColdStarts.class.getName(),
                tenant.namespace,
                workload,
                Integer.toString(ROUNDS)));

        double function = median(millis.get("function"));
        double bare = median(millis.get("bare"));
        System.out.printf(
                "Cold start, p50 of %d: function %.0f ms, bare pod %.0f ms, ratio %.2f (target: at most %.1f)%n%s%n",
                ROUNDS, function, bare, function / bare, TARGET, millis);
        assertThat(function / bare).isLessThanOrEqualTo(TARGET);
    }

    private static double median(JsonNode values) {
        var sorted =
                values.valueStream().mapToDouble(JsonNode::asDouble).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
