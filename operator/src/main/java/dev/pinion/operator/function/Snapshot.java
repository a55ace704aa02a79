package dev.pinion.operator.function;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.build.Wasm;
import dev.pinion.operator.dapr.DaprClient;
import dev.pinion.operator.knative.Revisions;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.version.Autoscaling;
import dev.pinion.operator.version.Policies;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns what a Function runs into the spec of a version. */
final class Snapshot {
    // Time for every router to learn that the pod is leaving, before it stops listening.
    private static final long PRE_STOP_SECONDS = 3;

    /** As Kubeless's pods have them. */
    private static final Map<String, String> SCRAPING = Map.of(
            "prometheus.io/scrape",
            "true",
            "prometheus.io/path",
            "/metrics",
            "prometheus.io/port",
            Integer.toString(WarmPools.ADMIN_PORT));

    private Snapshot() {}

    /**
     * Of the fields that decide what runs, not of the pod made from them: a new release of Pinion, or a change of route,
     * scaling or the cluster's hooks, must roll no pod. An absent field adds nothing, so new ones can join the list.
     */
    static String hash(ServedFunction function) {
        var spec = (ObjectNode) Json.tree(function.resource().getSpec());
        var inputs = spec.deepCopy().retain("image", "imageCredentials", "version");
        inputs.setAll(spec.withObject("/serving").retain("template", "params", "labels", "hooks", "tracing"));
        if (!podAnnotations(function).isEmpty()) {
            inputs.set("annotations", Json.tree(podAnnotations(function)));
        }
        if (function.speaksH2c()) {
            inputs.put("protocol", "h2c");
        }
        FrameworkSettings.annotations(function.resource()).forEach(inputs::put);
        inputs.put("port", function.port());
        if (function.usesKedaEngine()) {
            inputs.put("engine", "keda");
        }
        if (function.workloadType() != WorkloadType.DEPLOYMENT) {
            inputs.set("workloadType", Json.tree(function.workloadType()));
        }
        function.program().ifPresent(program -> inputs.set("source", program.fingerprint()));
        var wiring = function.wiring().fingerprint();
        if (!wiring.isEmpty()) {
            inputs.set("dapr", Json.tree(wiring));
        }
        return Long.toUnsignedString(Names.hash(inputs));
    }

    /** A digest is no field of the Function, so it is in no hash. Source code keeps the built-in runtime that it began with. */
    static boolean runs(VersionSpec version, String image) {
        return version.code() != null
                || version.container().map(Container::getImage).equals(Optional.of(image));
    }

    static VersionSpec of(ServedFunction function, int number, FrameworkSettings settings) {
        var name = function.resource().name();
        var spec = function.resource().getSpec();
        var labels = new TreeMap<String, String>();
        var versionName = Versions.name(name, number);
        labels.put(
                "openfunction.io/serving",
                versionName.equals(Names.labelValue(versionName)) ? versionName : Versions.workloadName(name, number));
        labels.put(
                "app.kubernetes.io/version",
                Names.labelValue(function.usesKedaEngine() ? spec.version().replace(".", "") : spec.version()));
        if (function.usesKedaEngine() || function.http().isEmpty()) {
            labels.put("openfunction.io/managed", "true");
        }
        labels.putAll(function.serving().labels());
        var annotations = podAnnotations(function);
        var revision = labels.containsKey(Revisions.SERVICE_LABEL) ? Revisions.numbered(name, number) : versionName;
        var bare = pod(function, revision, settings);
        var plain =
                function.program().map(program -> program.runIn(bare, number)).orElse(bare);
        function.program().ifPresent(unused -> SCRAPING.forEach(annotations::putIfAbsent));
        var pod = function.dapr()
                .map(dapr -> new VersionSpec.PodSnapshot(
                        labels, dapr.annotations(annotations, function.port()), dapr.withPreload(plain)))
                .orElseGet(() -> new VersionSpec.PodSnapshot(labels, annotations, plain));
        return new VersionSpec(
                name,
                number,
                spec.version(),
                hash(function),
                function.port(),
                pod,
                function.workloadType() == WorkloadType.DEPLOYMENT ? null : function.workloadType(),
                function.dapr().map(DaprClient::use).orElse(null),
                function.program().map(Program::code).orElse(null),
                null);
    }

    private static Map<String, String> podAnnotations(ServedFunction function) {
        var annotations = new TreeMap<>(function.serving().annotations());
        annotations.keySet().removeIf(key -> key.startsWith(Autoscaling.PREFIX));
        if (Wasm.isAskedBy(function.resource())) {
            annotations.putIfAbsent(Wasm.ANNOTATION, Wasm.VARIANT);
        }
        return annotations;
    }

    private static PodSpec pod(ServedFunction function, String versionName, FrameworkSettings settings) {
        var template = new PodSpecBuilder(function.serving().template());
        if (!template.hasMatchingContainer(container -> VersionSpec.CONTAINER.equals(container.getName()))) {
            template.addNewContainer()
                    .withName(VersionSpec.CONTAINER)
                    .withImagePullPolicy("IfNotPresent")
                    .endContainer();
        }
        if (!template.hasEnableServiceLinks()) {
            template.withEnableServiceLinks(false); // Otherwise every function adds variables to every other.
        }
        if (Wasm.isAskedBy(function.resource()) && !template.hasRuntimeClassName()) {
            template.withRuntimeClassName(Wasm.RUNTIME_CLASS);
        }
        pullSecret(function.resource().getSpec())
                .filter(secret -> !template.hasMatchingImagePullSecret(listed -> secret.equals(listed.getName())))
                .ifPresent(template::addNewImagePullSecret);

        var pod = template.build();
        Stream.concat(pod.getInitContainers().stream(), pod.getContainers().stream())
                .forEach(container -> container.setEnv(FunctionEnvironment.distinct(container.getEnv())));
        pod.getContainers()
                .replaceAll(container -> VersionSpec.CONTAINER.equals(container.getName())
                        ? complete(container, function, versionName, settings)
                        : container);
        return pod;
    }

    private static Container complete(
            Container own, ServedFunction function, String versionName, FrameworkSettings settings) {
        int port = function.port();
        var container = own.edit()
                .withImage(function.image())
                .withEnv(FunctionEnvironment.of(function, versionName, own.getEnv(), settings));
        if (!container.hasMatchingPort(listed -> Objects.equals(listed.getContainerPort(), port))) {
            container
                    .addNewPort()
                    .withName("function-port")
                    .withContainerPort(port)
                    .withProtocol("TCP")
                    .endPort();
        }
        if (function.speaksH2c()) {
            container
                    .editMatchingPort(listed -> Objects.equals(listed.getContainerPort(), port))
                    .withName(Policies.H2C_PORT)
                    .endPort();
        }
        if (!container.hasReadinessProbe()) {
            container
                    .withNewReadinessProbe()
                    .withPeriodSeconds(1)
                    .withNewTcpSocket()
                    .withNewPort(port)
                    .endTcpSocket()
                    .endReadinessProbe();
        }
        // Kubernetes refuses a pause that is longer than the grace period.
        long pause = Math.min(
                PRE_STOP_SECONDS,
                Optional.ofNullable(function.serving().template())
                        .map(PodSpec::getTerminationGracePeriodSeconds)
                        .orElse(PRE_STOP_SECONDS));
        if (pause > 0
                && function.workloadType() != WorkloadType.JOB
                && (own.getLifecycle() == null || own.getLifecycle().getPreStop() == null)) {
            container
                    .editOrNewLifecycle()
                    .withNewPreStop()
                    .withNewSleep(pause)
                    .endPreStop()
                    .endLifecycle();
        }
        if (!container.hasTerminationMessagePolicy()) {
            container.withTerminationMessagePolicy("FallbackToLogsOnError"); // Lets status quote a crash.
        }
        return container.build();
    }

    private static Optional<String> pullSecret(FunctionSpec spec) {
        return Optional.ofNullable(spec.imageCredentials())
                .map(FunctionSpec.SecretName::name)
                .filter(name -> !name.isEmpty());
    }
}
