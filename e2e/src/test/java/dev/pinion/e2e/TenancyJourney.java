package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.e2e.support.AuditLog;
import dev.pinion.e2e.support.Caster;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A user who may edit one namespace, beside another that has a function, a host, a Secret and events. */
@SideBySide
class TenancyJourney {
    private static final String PASSWORD = "canary-5f1c9e";

    @RegisterExtension
    final Tenant own = new Tenant();

    @RegisterExtension
    final Tenant other = new Tenant();

    @Test
    void theUserGetsNothingOfTheOtherNamespaceAndNoSecretIsShown() throws IOException {
        var host = other.namespace + ".example.com";
        other.run(
                "create",
                "secret",
                "generic",
                "login",
                "--from-literal",
                "password=" + PASSWORD,
                "--from-literal",
                "pem=" + PASSWORD);
        other.apply(Manifest.echo(
                        "fn",
                        "triggers: {http: {route: {hostnames: [" + host + "]}}}, scaleOptions: {minReplicas: 1}, "
                                + readsPassword())
                + Manifest.events(
                        "EventBus",
                        "default",
                        "jetStream: {url: 'nats://nats.invalid:4222', tokenRef: {name: login, key: password}}")
                + Manifest.events(
                        "EventBus",
                        "tls",
                        "jetStream: {url: 'tls://nats.invalid:4222', tls: {caCertRef: {name: login, key: pem}}}")
                + Manifest.events("EventSource", "es", """
                        eventBus: default, webhook: {hook: {tokenRef: {name: login, key: password}}},
                        kafka: {k: {brokers: 'kafka.invalid:9092', topic: t, authRequired: true, saslUsername: u, saslPasswordRef: {name: login, key: password}}},
                        redis: {r: {redisHost: 'redis.invalid:6379', redisPasswordRef: {name: login, key: password}}, inline: {redisHost: 'u:%s@redis.invalid:6380'}},
                        mqtt: {m: {url: 'tcp://user:%s@mqtt.invalid:1883', topic: t}}""".formatted(PASSWORD, PASSWORD)));
        Kubectl.SYSTEM.run("apply", "-k", "config/user-roles");
        try {
            own.run("create", "rolebinding", "user", "--clusterrole", "edit", "--user", "user");
            eventually(() -> apply(Manifest.echo("fn", readsPassword())));
            other.awaitReady("fn");
            other.awaitReason("eventbus", "default", "StoreUnreachable");
            other.awaitReason("eventbus", "tls", "TlsInvalid");

            secretsStayWhereTheyAre();
            hostsStayWithTheirOwner(host);
            nothingIsMadeThere();
            eventsAndAdministrativePortsAreClosed();
            noSecretIsShown();
        } finally {
            Kubectl.SYSTEM.run("delete", "-k", "config/user-roles");
        }
    }

    private void secretsStayWhereTheyAre() {
        assertThat(asUser(other, "", "get", "secret", Brokers.NAME).failed()).contains("Forbidden");
        own.awaitReason("function", "fn", "SecretMissing");
        apply(Manifest.events(
                "EventSource",
                "es",
                "sink: {uri: 'http://a/'}, webhook: {hook: {tokenRef: {name: '../" + other.namespace
                        + "/login', key: password}}}"));
        own.awaitReason("eventsource", "es", "SecretMissing");
    }

    private void hostsStayWithTheirOwner(String host) {
        apply(Manifest.route("named", "backendRefs: [{name: fn}], hostnames: [" + host + "]")
                + Manifest.route("generated", "backendRefs: [{name: fn}], hostnames: [" + other.host("new") + "]"));
        own.awaitReason("route", "named", "HostTaken");
        own.awaitReason("route", "generated", "HostReserved");
        assertThat(asUser(
                                own,
                                "",
                                "patch",
                                "route",
                                "named",
                                "--subresource",
                                "status",
                                "--type",
                                "merge",
                                "--patch",
                                "status: {table: {hosts: [{name: " + host + ", entrance: HTTP}]}}")
                        .failed())
                .contains("Forbidden");
        assertThat(Outside.awaitEcho("http://" + host + "/" + other.namespace + "/fn")
                        .at("/env/POD_NAMESPACE")
                        .asText())
                .isEqualTo(other.namespace);
    }

    private void nothingIsMadeThere() {
        var writes = new AuditLog(other);
        assertThat(asUser(
                                own,
                                Manifest.gateway(
                                        "g",
                                        "domain: a.test, gatewayDef: {namespace: " + other.namespace
                                                + ", gatewayClassName: any}"),
                                "create",
                                "-f",
                                "-")
                        .failed())
                .contains("Forbidden");
        assertThat(asUser(own, Manifest.events("ClusterEventBus", own.namespace, ""), "create", "-f", "-")
                        .failed())
                .contains("Forbidden");
        // Within a namespace, such a sink gets a Route.
        apply(Manifest.events(
                "EventSource",
                "pinning",
                "webhook: {hook: {}}, sink: " + Sinks.ref("fn", "version: 1, namespace: " + other.namespace)));
        own.awaitReason("eventsource", "pinning", "SinkInvalid");
        assertThat(writes.writes())
                .noneMatch(write ->
                        !write.contains("/status") && !write.contains("/events") && !write.contains(Brokers.NAME));
    }

    private void eventsAndAdministrativePortsAreClosed() {
        apply(Manifest.events("EventBus", "default", "jetStream: {url: 'nats://nats.invalid:4222'}")
                + Manifest.events(
                        "Trigger",
                        "t",
                        "eventBus: default, inputs: {in: {namespace: " + other.namespace
                                + ", eventSource: es, event: hook}}, subscribers: [{sink: {uri: 'http://a/'}}]"));
        own.awaitReason("trigger", "t", "NotShared");
        var pod = other.list("pods", "--selector", Brokers.LABEL).get(0);
        assertThat(asUser(other, "", "port-forward", pod.at("/metadata/name").asText(), ":8081")
                        .failed())
                .contains("Forbidden");

        var stranger = new Caster(own);
        var broker = "http://" + pod.at("/status/podIP").asText();
        assertThat(stranger.get(broker + ":8081/buses/default/history")).contains("Connection refused");
        assertThat(stranger.get(broker + ":8080/buses/default/history")).contains("404");
        assertThat(stranger.get(broker + ":8080/buses/default/dead-letters")).contains("404");
        assertThat(stranger.get(broker + ":8080/relay")).contains("503");
        var router =
                "http://" + Install.pods("router").get(0).at("/status/podIP").asText();
        var workload = other.namespace + "/"
                + other.status("function", "fn").at("/serving/service").asText();
        assertThat(stranger.get(router + ":8083/", "pinion-workload: " + workload))
                .contains("404");
        assertThat(stranger.get(router + ":8084/")).contains("403");
    }

    private void noSecretIsShown() {
        var shown = new ArrayList<>(List.of(
                other.run("logs", "deployment/pinion-broker"),
                other.run("get", "events", "-o", "json"),
                other.run("get", "configmap", Brokers.NAME, "-o", "json"),
                other.pinion("status").succeeded()));
        other.list("functions,functionversions,routes,eventbuses,eventsources")
                .forEach(object -> shown.add(object.get("status").toString()));
        Install.holdingOffRestarts(() -> shown.add(Kubectl.SYSTEM.run(
                "logs", "--selector", "app.kubernetes.io/name in (pinion-operator, pinion-router)", "--tail=-1")));

        assertThat(String.join("\n", shown))
                .contains("nats.invalid")
                .doesNotContain(
                        PASSWORD, Base64.getEncoder().withoutPadding().encodeToString(PASSWORD.getBytes(UTF_8)));
    }

    private void apply(String manifest) {
        asUser(own, manifest, "apply", "-f", "-").succeeded();
    }

    private static Shell.Result asUser(Tenant where, String input, String... arguments) {
        return where.attempt(
                input,
                Stream.concat(Stream.of("--as", "user"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static String readsPassword() {
        return "template: {containers: [{name: function, env: [{name: PASSWORD, valueFrom: {secretKeyRef: {name: login, key: password}}}]}]}";
    }
}
