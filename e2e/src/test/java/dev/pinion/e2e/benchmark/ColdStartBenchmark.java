package dev.pinion.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Tenant;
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

        var millis = NodeClient.run(ColdStarts.class, tenant.namespace, workload, Integer.toString(ROUNDS));

        double function = Median.of(millis.get("function"));
        double bare = Median.of(millis.get("bare"));
        System.out.printf(
                "Cold start, p50 of %d: function %.0f ms, bare pod %.0f ms, ratio %.2f (target: at most %.1f)%n%s%n",
                ROUNDS, function, bare, function / bare, TARGET, millis);
        assertThat(function / bare).isLessThanOrEqualTo(TARGET);
    }
}
