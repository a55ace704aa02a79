package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Redis;
import dev.pinion.e2e.support.Tenant;
import org.junit.jupiter.api.Test;

/** Functions under real KEDA. */
interface KedaCases {
    Tenant tenant();

    @Test
    default void anHttpFunctionWakesOnARequestAndOnlyKedaScalesIt() {
        var tenant = tenant();
        var redis = new Redis(tenant);
        var manifest = Manifest.echo("fn", """
                scaleOptions: {keda: {%s, triggers: [{type: redis, metadata: {address: 'ADDRESS', listName: work, listLength: 1}}]}}""".formatted(DaprCases.BRISK));
        tenant.apply(manifest.replace("ADDRESS", "127.0.0.1:1"));
        eventually(() -> {
            var status = tenant.awaitReason("function", "fn", "ScalerFailed");
            assertThat(status.message()).contains("connection refused");
            assertThat(status.at("/serving/state").asText()).isEqualTo("Failed");
        });

        tenant.apply(manifest.replace("ADDRESS", redis.address()));
        tenant.awaitReady("fn");
        DaprCases.awaitAsleep(tenant, "fn");
        var pinions = new AuditLog(tenant);

        // It outlasts the cooldown and the pod's pause, so KEDA must know of it all the while.
        assertThat(Outside.echo(tenant.url("fn") + "?sleep=10000").get("pod").asText())
                .startsWith("fn-v1-");
        DaprCases.awaitAsleep(tenant, "fn");

        redis.run("RPUSH work a b");
        eventually(() -> assertThat(tenant.replicas("fn")).isEqualTo(2));
        assertThat(pinions.writes()).isEmpty();
    }

    @Test
    default void aStatefulSetIsScaledToZeroAndBackAndDrainsWhenReplaced() {
        var tenant = tenant();
        var redis = new Redis(tenant);
        var serving =
                redis.subscription() + ", scaleOptions: {keda: {" + DaprCases.BRISK + ", " + redis.scalers() + "}}";
        tenant.apply(DaprCases.relay("fn", "standalone", "go", serving + ", workloadType: StatefulSet"));
        tenant.awaitReady("fn");
        DaprCases.awaitAsleep(tenant, "fn");

        redis.publish(1, 10);
        assertThat(redis.awaitRecords(10))
                .allMatch(record -> record.get("pod").asText().endsWith("-0"));

        tenant.apply(DaprCases.relay(
                "fn", "standalone", "go", serving.replace("scaleOptions: {", "scaleOptions: {minReplicas: 1, ")));
        tenant.awaitReady("fn");
        eventually(() -> assertThat(tenant.names("statefulsets,scaledobjects"))
                .singleElement()
                .asString()
                .startsWith("fn-v2-"));
    }

    @Test
    default void messagesStartAJobAndWithNoTriggerOneJobRuns() {
        var tenant = tenant();
        var redis = new Redis(tenant);
        redis.run("XGROUP CREATE orders group 0 MKSTREAM");
        tenant.apply(DaprCases.relay(
                        "fn",
                        "standalone",
                        "go",
                        redis.subscription()
                                + ", workloadType: Job, scaleOptions: {maxReplicas: 1, keda: {scaledJob: {pollingInterval: 1}, "
                                + redis.scalers() + "}}")
                + Manifest.function("once", """
                        image: busybox, serving: {workloadType: Job, triggers: {dapr: [{name: none, type: bindings.cron}]},
                        annotations: {openfunction.io/enable-dapr: 'false'}, template: {containers: [{name: function, command: ['true']}]}}"""));
        tenant.awaitReady("fn");

        redis.publish(1, 10);

        redis.awaitRecords(10);
        assertThat(tenant.list("jobs", "--selector", "pinion.dev/function=fn"))
                .map(job -> job.at("/metadata/ownerReferences/0/kind").asText())
                .containsOnly("ScaledJob");
        tenant.awaitReady("once");
        eventually(() -> assertThat(tenant.list("jobs", "--selector", "pinion.dev/function=once"))
                .map(job -> job.at("/status/succeeded").asInt())
                .containsExactly(1));
    }
}
