package dev.pinion.operator.runtime;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.Install;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.runtime.FeatherDoor;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.runtime.RuntimeSpec;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a Runtime should have: warm pods for functions and, for the Feather protocol, isolated ones and a Route to them. */
public record RuntimePlan(FunctionRuntime runtime, Interpreter interpreter) {
    /** On the pods that run what they are sent, with their Runtime's name. */
    public static final String FEATHER_LABEL = "pinion.dev/feather";

    private static final int SHORTEST_TOKEN = 16;
    private static final int BYTES = 1 << 20;
    private static final int TIMEOUT_SECONDS = 30;
    /** A network plugin isolates a pod a moment after it has started. */
    private static final int ISOLATION_SECONDS = 2;

    public static boolean isForFeather(Pod pod) {
        return pod.getMetadata().getLabels().containsKey(FEATHER_LABEL);
    }

    public Optional<RuntimeSpec.Feather> feather() {
        return Optional.ofNullable(runtime.getSpec().feather());
    }

    public PoolPlan warmPods(List<Pod> pods, String key, Instant now) {
        return PoolPlan.of(pod(interpreter.pool(), key), interpreter.poolSize(), pods, now);
    }

    /** {@code isolated} is whether the NetworkPolicy is there; without it there are none. */
    public PoolPlan featherPods(List<Pod> pods, String key, boolean isolated, Instant now) {
        var template = pod(featherPool(), key);
        template.getMetadata().getLabels().put(FEATHER_LABEL, runtime.name());
        template.getSpec().setTerminationGracePeriodSeconds(1L);
        var container = template.getSpec().getContainers().get(0);
        container.getStartupProbe().setInitialDelaySeconds(ISOLATION_SECONDS);
        container.getResources().getLimits().put("ephemeral-storage", new Quantity("256Mi"));
        int size = feather()
                .filter(unused -> isolated)
                .map(feather -> requireNonNullElse(feather.poolSize(), 1))
                .orElse(0);
        return PoolPlan.of(template, size, pods, now);
    }

    /** Those that a new Runtime would get, with an assumed key. */
    public List<Pod> firstPods() {
        return Stream.of(
                        warmPods(List.of(), "assumed", Instant.EPOCH),
                        featherPods(List.of(), "assumed", true, Instant.EPOCH))
                .flatMap(pool -> pool.create().stream())
                .toList();
    }

    /** No traffic out, not even to DNS, and in only from the routers. */
    public NetworkPolicy isolation() {
        return new NetworkPolicyBuilder()
                .withMetadata(Metadata.of(runtime.namespace(), featherName(), Map.of()))
                .withNewSpec()
                .withNewPodSelector()
                .addToMatchLabels(FEATHER_LABEL, runtime.name())
                .endPodSelector()
                .withPolicyTypes("Ingress", "Egress")
                .addNewIngress()
                .addNewFrom()
                .withNewNamespaceSelector()
                .addToMatchLabels("kubernetes.io/metadata.name", Install.NAMESPACE)
                .endNamespaceSelector()
                .withNewPodSelector()
                .addToMatchLabels("app.kubernetes.io/name", "pinion-router")
                .endPodSelector()
                .endFrom()
                .addNewPort()
                .withProtocol("TCP")
                .withNewPort(WarmPools.ADMIN_PORT)
                .endPort()
                .endIngress()
                .endSpec()
                .build();
    }

    /** Throws {@link Hindrance} unless there is a token that is fit for it. */
    public Route route(RuntimeSpec.Feather feather, Optional<String> token) {
        var where = "key " + feather.tokenRef().key() + " of Secret "
                + feather.tokenRef().name();
        var text = token.map(String::strip)
                .orElseThrow(() ->
                        Hindrance.stalled("SecretMissing", "Put the bearer token for Feather into " + where + "."));
        if (text.length() < SHORTEST_TOKEN) {
            throw Hindrance.stalled(
                    "TokenTooShort", "Put a token of at least " + SHORTEST_TOKEN + " characters into " + where + ".");
        }
        var route = new Route();
        route.setMetadata(Metadata.of(runtime.namespace(), featherName(), Map.of()));
        route.setSpec(new RouteSpec(
                requireNonNullElse(feather.gatewayRef(), GatewayRef.DEFAULT),
                List.of(),
                feather.visibility(),
                List.of(new RouteRule(List.of(Match.prefix("/runtimes/" + runtime.name())), List.of(), List.of())),
                List.of(),
                null,
                new FeatherDoor(
                        featherPool(),
                        DaprTokens.hash(text),
                        requireNonNullElse(feather.timeoutSeconds(), TIMEOUT_SECONDS),
                        requireNonNullElse(feather.inputLimit(), BYTES),
                        requireNonNullElse(feather.outputLimit(), BYTES))));
        return route;
    }

    private String featherName() {
        return "feather-" + runtime.name();
    }

    /** No Runtime's name has a dot, so no function's pool has this name. */
    private String featherPool() {
        return "feather." + interpreter.pool();
    }

    /** Only a startup probe: any other would cost a request every few seconds, for as long as the pod waits. */
    private Pod pod(String pool, String key) {
        var spec = new PodSpecBuilder()
                .withRestartPolicy("Never")
                .withEnableServiceLinks(false)
                .addNewContainer()
                .withName(VersionSpec.CONTAINER)
                .withImage(interpreter.image())
                .withImagePullPolicy("IfNotPresent")
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .addToEnv(new EnvVar(
                        "PINION_TOKEN_SHA256", DaprTokens.hash(WarmPools.token(key, runtime.namespace(), pool)), null))
                .addNewEnv()
                .withName("POD_NAME")
                .withNewValueFrom()
                .withNewFieldRef("v1", "metadata.name")
                .endValueFrom()
                .endEnv()
                .withNewStartupProbe()
                .withPeriodSeconds(1)
                .withFailureThreshold(240)
                .withNewHttpGet()
                .withPath("/healthz")
                .withNewPort(WarmPools.ADMIN_PORT)
                .endHttpGet()
                .endStartupProbe()
                .endContainer()
                .build();
        var metadata = Metadata.of(runtime.namespace(), pool.replace('.', '-'), Map.of(WarmPools.LABEL, pool));
        // A bare pod would keep its node from being scaled away.
        metadata.getAnnotations().put("cluster-autoscaler.kubernetes.io/safe-to-evict", "true");
        return new PodBuilder()
                .withMetadata(metadata)
                .withSpec(interpreter.runIn(spec))
                .build();
    }
}
