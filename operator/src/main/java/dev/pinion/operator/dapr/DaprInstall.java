package dev.pinion.operator.dapr;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Dapr's control plane, as its sidecar injector knows it. So a shared daprd is the one that a sidecar would be.
 *
 * @param trustAnchors the root certificates, in PEM
 */
public record DaprInstall(
        String namespace, State state, Map<String, String> injectorEnvironment, String trustAnchors, boolean mtls) {
    public static final String DEFAULT_NAMESPACE = "dapr-system";
    public static final String TRUST_BUNDLE = "dapr-trust-bundle";
    public static final String CONFIGURATION = "daprsystem";

    /** For a preview, which has no cluster to ask. */
    public static final DaprInstall ASSUMED = new DaprInstall(DEFAULT_NAMESPACE, State.READY, Map.of(), "", true);

    private static final String INJECTOR = "dapr-sidecar-injector";
    private static final List<String> PARTS = List.of(INJECTOR, "dapr-operator", "dapr-sentry");

    public enum State {
        MISSING,
        STARTING,
        READY
    }

    public static DaprInstall of(
            String namespace,
            List<Deployment> deployments,
            Optional<ConfigMap> trustBundle,
            Optional<Configuration> configuration) {
        var environment = new TreeMap<String, String>();
        deployments.stream()
                .filter(deployment -> deployment.getMetadata().getName().equals(INJECTOR))
                .flatMap(injector -> injector.getSpec().getTemplate().getSpec().getContainers().stream())
                .flatMap(container -> container.getEnv().stream())
                .filter(variable -> variable.getValue() != null)
                .forEach(variable -> environment.put(variable.getName(), variable.getValue()));
        var anchors = trustBundle.map(bundle -> bundle.getData().get("ca.crt")).orElse("");
        var up = deployments.stream()
                .filter(DaprInstall::hasReadyPod)
                .map(deployment -> deployment.getMetadata().getName())
                .toList();
        var state = environment.isEmpty()
                ? State.MISSING
                : up.containsAll(PARTS) && !anchors.isEmpty() ? State.READY : State.STARTING;
        boolean mtls = configuration
                .map(found -> found.spec().at("/mtls/enabled").asBoolean(true))
                .orElse(true);
        return new DaprInstall(namespace, state, environment, anchors, mtls);
    }

    /** Why no pod that needs Dapr should be made now. The injector, for one, lets a pod start without its sidecar. */
    Optional<Outcome> obstacle() {
        return switch (state) {
            case MISSING ->
                Optional.of(Outcome.stalled(
                        "DaprMissing",
                        "The function uses Dapr, which is not installed in namespace " + namespace
                                + ". Install it, or give the operator --dapr-namespace."));
            case STARTING ->
                Optional.of(Outcome.progressing(
                        "WaitingForDapr",
                        "Waiting for Dapr's operator, sentry and injector in namespace " + namespace + "."));
            case READY -> Optional.empty();
        };
    }

    String image() {
        return injectorEnvironment.getOrDefault("SIDECAR_IMAGE", "ghcr.io/dapr/daprd");
    }

    String trustDomain() {
        return injectorEnvironment.getOrDefault("DAPR_CONTROL_PLANE_TRUST_DOMAIN", "cluster.local");
    }

    String sentryAddress() {
        return injectorEnvironment.getOrDefault("DAPR_SENTRY_ADDRESS", host("dapr-sentry", namespace) + ":443");
    }

    String operatorAddress() {
        return host("dapr-api", namespace) + ":443";
    }

    String host(String service, String serviceNamespace) {
        return Names.serviceHost(
                service, serviceNamespace, injectorEnvironment.getOrDefault("KUBE_CLUSTER_DOMAIN", "cluster.local"));
    }

    private static boolean hasReadyPod(Deployment deployment) {
        return deployment.getStatus() != null
                && requireNonNullElse(deployment.getStatus().getReadyReplicas(), 0) > 0;
    }
}
