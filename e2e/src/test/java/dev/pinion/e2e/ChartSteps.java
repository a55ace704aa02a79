package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.e2e.support.Caster;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SteadyLoad;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Tools;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A release of the chart from install to removal, in a cluster that has no Pinion. NetworkPolicies are on, and enforced. */
record ChartSteps(Tenant tenant, String digest) {
    private static final String DOOMED = "watched-and-deleted";
    private static final String[] WAIT = {"--wait", "--timeout", "5m"};

    void run() throws IOException {
        Shell.run("dev/addon", "install", "policies");
        try {
            Kubectl.SYSTEM.run("apply", "-f", "config/base/namespace.yaml");
            Kubectl.SYSTEM.run("create", "namespace", DOOMED);
            Tools.chart("install", values("tag: latest"), WAIT).succeeded();
            assertThat(Kubectl.SYSTEM
                            .get("deployment", "pinion-router")
                            .at("/status/readyReplicas")
                            .asInt())
                    .as("Helm has waited")
                    .isEqualTo(2);

            upgradeUnderLoad();
            Kubectl.SYSTEM.run("delete", "namespace", DOOMED);
            List.of("operator", "router").forEach(Install::restart);
            onlyTheWatchedNamespaceIsServed();
            strangersReachOnlyTheDoorsForRequests();

            Shell.attempt("", Tools.command("helm", "uninstall", "pinion", "--namespace", "openfunction", "--wait"))
                    .succeeded();
            assertThat(Kubectl.SYSTEM.names("deployments")).isEmpty();
            assertThat(tenant.names("functions")).as("the CRDs are kept").contains("web");
        } finally {
            Shell.run("dev/addon", "remove", "policies");
            Kubectl.SYSTEM.attempt("", "delete", "--ignore-not-found", "-k", "crds/manifests");
        }
    }

    /** The same image under another name, which rolls the operator, the routers and the broker. */
    private void upgradeUnderLoad() throws IOException {
        try (var load = new SteadyLoad(tenant)) {
            var pods = functionPods();
            Tools.chart("upgrade", values("digest: '" + digest + "'"), WAIT).succeeded();
            eventually(() -> assertThat(Stream.of(
                                    Install.pods("operator"),
                                    Install.pods("router"),
                                    tenant.list("pods", "--selector", Brokers.LABEL))
                            .flatMap(List::stream))
                    .map(pod -> pod.at("/spec/containers/0/image").asText())
                    .containsOnly("pinion/pinion@" + digest));
            load.assertNothingFailedOrWasLost("an upgrade");
            assertThat(functionPods()).hasSize(2).isEqualTo(pods);
        }
    }

    private void onlyTheWatchedNamespaceIsServed() {
        var other = new Kubectl("default");
        other.apply(Manifest.echo("unwatched", ""));
        tenant.apply(Manifest.echo("watched", Manifest.scaling("@initial-scale: '0'")));
        tenant.awaitReady("watched");
        Outside.reconnect();
        Outside.awaitEcho(tenant.url("watched"));

        assertThat(other.status("function", "unwatched")
                        .at("/observedGeneration")
                        .asInt())
                .isEqualTo(-1);
        assertThat(other.attempt(
                                "",
                                "auth",
                                "can-i",
                                "list",
                                "secrets",
                                "--as",
                                "system:serviceaccount:openfunction:pinion-operator")
                        .out())
                .isEqualTo("no\n");
    }

    private void strangersReachOnlyTheDoorsForRequests() {
        var stranger = new Caster(tenant);
        var router =
                "http://" + Install.pods("router").get(0).at("/status/podIP").asText();
        assertThat(stranger.get(router + ":8081/")).contains("404");
        for (var port : List.of(8083, 8084, 8085, 9090)) {
            assertThat(stranger.get(router + ":" + port + "/healthz")).contains("can't connect");
        }
    }

    private String values(String image) {
        return """
                image: {%s}, watchNamespaces: [%s, %s], networkPolicies: {enabled: true},
                operator: {env: [{name: PINION_BROKER_JAVA_OPTIONS, value: '-XX:TieredStopAtLevel=1'}]},
                router: {replicas: 2, disruptionBudget: {maxUnavailable: 1}}""".formatted(image, tenant.namespace, DOOMED);
    }

    private List<String> functionPods() {
        return tenant.list("pods", "--selector", "pinion.dev/function").stream()
                .map(pod -> pod.at("/metadata/uid").asText())
                .toList();
    }
}
