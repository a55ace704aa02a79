package dev.pinion.operator.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.WatchConfig;
import dev.pinion.operator.plan.Deployments;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.version.RestrictedPods;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.ProbeBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import io.fabric8.kubernetes.api.model.ServiceAccountBuilder;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.rbac.RoleBindingBuilder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The objects that run a broker, or a Kubernetes source. Nothing in them follows the configuration, so no edit rolls a broker. */
public final class BrokerPods {
    static final Map<String, String> SELECTOR = Map.of(Brokers.LABEL, "true");
    private static final String WATCH_LABEL = "pinion.dev/watch";
    private static final int ADMIN_PORT = 9090;

    /** 5 s of notice, the broker's --drain-seconds, and time to let go. */
    private static final long GRACE_SECONDS = 320;

    /** {@code brokerOptions} are those of {@code pinion broker}. */
    public record Image(String name, String javaOptions, List<String> brokerOptions) {
        public Image(String name, String javaOptions) {
            this(name, javaOptions, List.of());
        }
    }

    private BrokerPods() {}

    /** It takes the pods' reports, and owns all the rest, since no single event resource could. */
    public static ConfigMap anchor(String namespace) {
        return new ConfigMapBuilder().withMetadata(metadata(namespace)).build();
    }

    public static Secret secret(BrokerConfig config) {
        return new SecretBuilder()
                .withMetadata(metadata(config.namespace()))
                .addToData(
                        Brokers.CONFIG_KEY,
                        Base64.getEncoder()
                                .encodeToString(Json.canonical(config).getBytes(UTF_8)))
                .build();
    }

    public static List<HasMetadata> objects(String namespace, Image image) {
        var account =
                new ServiceAccountBuilder().withMetadata(metadata(namespace)).build();
        var binding = new RoleBindingBuilder()
                .withMetadata(metadata(namespace))
                .withNewRoleRef("rbac.authorization.k8s.io", "ClusterRole", Brokers.NAME)
                .addNewSubject()
                .withKind("ServiceAccount")
                .withName(Brokers.NAME)
                .withNamespace(namespace)
                .endSubject()
                .build();
        var service = new ServiceBuilder()
                .withMetadata(metadata(namespace))
                .withNewSpec()
                .withSelector(SELECTOR)
                .addNewPort()
                .withName("http")
                .withPort(Install.HTTP_PORT)
                .withProtocol("TCP")
                .withNewTargetPort("http")
                .endPort()
                .endSpec()
                .build();
        var container = container(image)
                .withArgs("broker")
                .addAllToArgs(image.brokerOptions())
                .addNewPort()
                .withName("http")
                .withContainerPort(Brokers.PORT)
                .withProtocol("TCP")
                .endPort()
                .build();
        return List.of(
                account,
                binding,
                service,
                Deployments.of(
                        metadata(namespace), SELECTOR, template(SELECTOR, Brokers.NAME, container, GRACE_SECONDS)));
    }

    static Deployment watcher(String namespace, String name, WatchConfig config, Image image) {
        var selector = Map.of(WATCH_LABEL, name);
        // Kubernetes would expand $(NAME).
        var container = container(image)
                .withArgs("broker", "--watch")
                .addToEnv(
                        new EnvVar(WatchConfig.VARIABLE, Json.canonical(config).replace("$", "$$"), null))
                .build();
        return Deployments.of(
                Metadata.of(namespace, name, selector),
                selector,
                template(selector, requireNonNullElse(config.watch().serviceAccountName(), "default"), container, 10));
    }

    /** Whether an object is part of a broker, a Kubernetes source or a bus's servers. */
    public static boolean isOfEvents(HasMetadata object) {
        return Stream.of(Brokers.LABEL, WATCH_LABEL, ManagedNats.LABEL)
                .anyMatch(object.getMetadata().getLabels()::containsKey);
    }

    private static ObjectMeta metadata(String namespace) {
        return Metadata.of(namespace, Brokers.NAME, SELECTOR);
    }

    private static PodTemplateSpec template(
            Map<String, String> selector, String account, Container container, long graceSeconds) {
        var pod = new PodSpecBuilder()
                .withServiceAccountName(account)
                .withAutomountServiceAccountToken(true)
                .withEnableServiceLinks(false)
                .withTerminationGracePeriodSeconds(graceSeconds)
                .withContainers(container)
                .addNewVolume()
                .withName("tmp")
                .withNewEmptyDir()
                .withNewSizeLimit("64Mi")
                .endEmptyDir()
                .endVolume()
                .build();
        return new PodTemplateSpecBuilder()
                .withNewMetadata()
                .addToLabels(Labels.MANAGED, "true")
                .addToLabels(selector)
                .endMetadata()
                .withSpec(RestrictedPods.harden(pod))
                .build();
    }

    private static ContainerBuilder container(Image image) {
        return new ContainerBuilder()
                .withName("broker")
                .withImage(image.name())
                .withEnv(
                        image.javaOptions().isEmpty()
                                ? List.of()
                                : List.of(new EnvVar("JAVA_TOOL_OPTIONS", image.javaOptions(), null)))
                .addNewPort()
                .withName("admin")
                .withContainerPort(ADMIN_PORT)
                .withProtocol("TCP")
                .endPort()
                // A container's first process does not get a SIGTERM that comes before the JVM has a handler.
                .withNewLifecycle()
                .withNewPreStop()
                .withNewSleep(2L)
                .endPreStop()
                .endLifecycle()
                .withStartupProbe(probe("/readyz")
                        .withPeriodSeconds(1)
                        .withFailureThreshold(300)
                        .build())
                .withReadinessProbe(probe("/readyz").build())
                .withLivenessProbe(probe("/healthz").build())
                .withNewResources()
                .addToRequests("cpu", new Quantity("50m"))
                .addToRequests("memory", new Quantity("192Mi"))
                .addToLimits("memory", new Quantity("384Mi"))
                .endResources()
                .withNewSecurityContext()
                .withReadOnlyRootFilesystem(true)
                .endSecurityContext()
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .addNewVolumeMount()
                .withName("tmp")
                .withMountPath("/tmp")
                .endVolumeMount();
    }

    private static ProbeBuilder probe(String path) {
        return new ProbeBuilder()
                .withNewHttpGet()
                .withPath(path)
                .withNewPort("admin")
                .endHttpGet()
                .withTimeoutSeconds(5);
    }
}
