package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SideBySide
class FailureJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    private static String container(String members) {
        return "template: {containers: [{name: function, " + members + "}]}";
    }

    private void assertStatus(String function, String reason, String... words) {
        var status = tenant.awaitReason("function", function, reason);
        assertThat(status.holds("Stalled")).isTrue();
        assertThat(status.message()).contains(words);
        assertThat(status.at("/serving/message").asText()).contains(words);
        assertThat(status.at("/serving/state").asText()).isEqualTo(reason.equals("Timeout") ? "Timeout" : "Failed");
        assertThat(status.addresses()).isEmpty();
    }

    private void assertFails(String function, String reason, String... words) {
        assertStatus(function, reason, words);
        eventually(() -> assertThat(tenant.list(
                        "events",
                        "--field-selector",
                        "type=Warning,reason=ServingFailed,involvedObject.name=" + function))
                .anySatisfy(event -> assertThat(event.get("message").asText()).contains(words)));
    }

    @Test
    void eachFailureGivesItsOwnCauseAndEndsWithIt() {
        tenant.apply(Manifest.function("image", "image: pinion/no-such-image, serving: {}")
                + Manifest.function(
                        "crash",
                        "image: busybox, serving: {" + container("command: [sh, -c, 'echo no database; exit 3']") + "}")
                + Manifest.function(
                        "deaf", "image: busybox, serving: {timeout: 3s, " + container("command: [sleep, '600']") + "}")
                + Manifest.echo("env", container("env: [{name: A, valueFrom: {secretKeyRef: {name: absent, key: a}}}]"))
                + Manifest.echo(
                        "volume",
                        "template: {volumes: [{name: v, secret: {secretName: absent}}], containers: [{name: function, volumeMounts: [{name: v, mountPath: /v}]}]}")
                + Manifest.echo("huge", container("resources: {requests: {cpu: 1000}}"))
                + Manifest.echo("account", "template: {serviceAccountName: nobody}")
                + Manifest.echo("invalid", container("volumeMounts: [{name: undeclared, mountPath: /v}]")));

        assertFails("image", "ImagePullFailed", "pinion/no-such-image", "not found");
        assertFails("crash", "CrashLoop", "exit code 3", "no database");
        assertFails("deaf", "Timeout", "3s");
        // The time may be up, and the Event sent, before the version has said what it waits for.
        eventually(() -> assertStatus("deaf", "Timeout", "3s", "port 8080"));
        assertFails("env", "SecretMissing", "secret \"absent\" not found");
        assertFails("volume", "SecretMissing", "secret \"absent\" not found");
        assertFails("huge", "Unschedulable", "Insufficient cpu");
        assertFails("account", "PodRefused", "nobody");
        assertFails("invalid", "Refused", "undeclared");

        tenant.run("create", "secret", "generic", "absent", "--from-literal", "a=b");
        tenant.awaitReady("env");
        tenant.awaitReady("volume");
    }

    @Test
    void anUnreadableObjectGetsAnErrorAndHoldsUpNoOther() {
        tenant.apply(Manifest.echo("port", container("ports: [{containerPort: 99999999999}]"))
                + Manifest.function(
                        "params", "image: a, build: {builder: b, srcRepo: {url: c}, shipwright: {params: 5}}")
                + Manifest.route("mirror", "rules: [{backendRefs: [{name: a}]}]"));
        tenant.run(
                "patch",
                "route",
                "mirror",
                "--subresource",
                "status",
                "--type",
                "merge",
                "--patch",
                "status: {table: {rules: [{id: a, backends: [{function: a, weight: 99999999999}]}]}}");
        assertThat(tenant.awaitReason("function", "port", "Unreadable").message())
                .contains("spec.serving.template.containers[0].ports[0].containerPort");
        assertThat(tenant.awaitReason("function", "params", "Unreadable").message())
                .contains("spec.build.shipwright.params");

        // A new operator meets them in its first list, not in a watch.
        Install.restart("operator");
        tenant.apply(Manifest.echo("good", "") + Manifest.echo("port", ""));

        tenant.awaitReady("good");
        tenant.awaitReady("port");
        tenant.awaitReason("route", "mirror", "FunctionNotFound");
        assertThat(Outside.status(tenant.url("good"))).isEqualTo(200);
    }
}
