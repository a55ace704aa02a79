package dev.pinion.operator.events;

import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Labels;
import dev.pinion.crds.broker.Server;
import dev.pinion.crds.events.BusSpec;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.plan.RandomText;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.RestrictedPods;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaimBuilder;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.apps.StatefulSetBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The NATS servers of a bus that names none. Their volumes outlive it, so deleting a bus by mistake loses nothing. */
public record ManagedNats(BusPlan plan) {
    static final String LABEL = "pinion.dev/nats";
    private static final String TOKEN = "token";
    private static final String CONFIG = "pinion.dev/nats-config";
    private static final long USER = 65_532;

    /** A pod's revision label adds 11 characters to it. */
    public String name() {
        return Names.unique(
                (plan.isOfCluster() ? "cluster-" : "") + "nats-"
                        + plan.bus().name().replace('.', '-'),
                "",
                52);
    }

    SecretKey tokenRef() {
        return new SecretKey(name(), TOKEN);
    }

    public boolean lacksToken() {
        return plan.world().secret(plan.home(), tokenRef()).isEmpty();
    }

    /** The letter keeps the server from reading it as a number. */
    public Secret secret(Random random) {
        return new SecretBuilder()
                .withMetadata(metadata())
                .addToStringData(TOKEN, "t" + RandomText.of(random))
                .build();
    }

    Server server() {
        var token = plan.world()
                .secret(plan.home(), tokenRef())
                .orElseThrow(
                        () -> new Hindrance(Outcome.progressing("Starting", "Waiting for Secret " + name() + ".")));
        return new Server(url(), replicas(), null, null, token, null, null);
    }

    String url() {
        return IntStream.range(0, replicas())
                .mapToObj(number -> "nats://" + host(number) + ":4222")
                .collect(joining(","));
    }

    /** NATS drops the streams of a single server that joins a cluster, and Kubernetes cannot change a volume's template. */
    Optional<Outcome> unchangeable() {
        var claim = claim().getSpec();
        return live().filter(set -> set.getSpec().getVolumeClaimTemplates().stream()
                                .map(PersistentVolumeClaim::getSpec)
                                .anyMatch(kept -> !Objects.equals(
                                                kept.getStorageClassName(), claim.getStorageClassName())
                                        || !kept.getResources()
                                                .getRequests()
                                                .equals(claim.getResources().getRequests()))
                        || replicas() != wantedReplicas())
                .map(
                        set -> Outcome.stalled(
                                "CannotResize",
                                "spec.managed cannot change once the servers exist, so they stay as they were. Write what it had, or move to a new bus."));
    }

    Optional<StatefulSet> live() {
        return plan.world().find(StatefulSet.class, plan.home(), name());
    }

    public List<HasMetadata> objects(String image) {
        return List.of(service(), statefulSet(image));
    }

    /** As it was made, whatever the spec says now. */
    int replicas() {
        return live().map(set -> set.getMetadata().getLabels().get(LABEL + "-servers"))
                .map(label -> label.equals("3") ? 3 : 1)
                .orElse(wantedReplicas());
    }

    private int wantedReplicas() {
        return settings().map(BusSpec.Managed::replicas).orElse(1);
    }

    private Optional<BusSpec.Managed> settings() {
        return Optional.ofNullable(plan.spec().managed());
    }

    private String host(int number) {
        return name() + "-" + number + "."
                + Names.serviceHost(name(), plan.home(), plan.world().clusterDomain());
    }

    private ObjectMeta metadata() {
        return Metadata.of(plan.home(), name(), selector());
    }

    Map<String, String> selector() {
        return Map.of(LABEL, name());
    }

    /** The servers must find each other before any is ready. */
    private Service service() {
        return new ServiceBuilder()
                .withMetadata(metadata())
                .withNewSpec()
                .withClusterIP("None")
                .withPublishNotReadyAddresses(true)
                .withSelector(selector())
                .addNewPort()
                .withName("client")
                .withPort(4222)
                .withProtocol("TCP")
                .endPort()
                .endSpec()
                .build();
    }

    private StatefulSet statefulSet(String image) {
        return new StatefulSetBuilder()
                .withMetadata(metadata()
                        .edit()
                        .addToLabels(LABEL + "-servers", Integer.toString(replicas()))
                        .build())
                .withNewSpec()
                .withReplicas(replicas())
                .withServiceName(name())
                .withPodManagementPolicy("Parallel")
                .withNewSelector()
                .withMatchLabels(selector())
                .endSelector()
                .withNewTemplate()
                .withNewMetadata()
                .addToLabels(Labels.MANAGED, "true")
                .addToLabels(selector())
                .addToAnnotations(CONFIG, config())
                .addToAnnotations(LABEL + "-token", Names.shortHash(server()))
                .endMetadata()
                .withSpec(RestrictedPods.harden(pod(image)))
                .endTemplate()
                .withVolumeClaimTemplates(
                        claims().stream().map(ManagedNats::asWritten).toList())
                .endSpec()
                .build();
    }

    private List<PersistentVolumeClaim> claims() {
        return live().map(set -> set.getSpec().getVolumeClaimTemplates())
                .filter(kept -> !kept.isEmpty())
                .orElse(List.of(claim()));
    }

    /** Without what the API server filled in, so that the second pass applies what the first did. */
    private static PersistentVolumeClaim asWritten(PersistentVolumeClaim claim) {
        return claim(
                claim.getSpec().getResources().getRequests().getOrDefault("storage", new Quantity("0")),
                claim.getSpec().getStorageClassName());
    }

    private PersistentVolumeClaim claim() {
        return claim(
                new Quantity(settings().map(BusSpec.Managed::storage).orElse(plan.isOfCluster() ? "20Gi" : "5Gi")),
                settings().map(BusSpec.Managed::storageClassName).orElse(null));
    }

    private static PersistentVolumeClaim claim(Quantity size, @Nullable String storageClass) {
        return new PersistentVolumeClaimBuilder()
                .withNewMetadata()
                .withName("data")
                .endMetadata()
                .withNewSpec()
                .withAccessModes("ReadWriteOnce")
                .withStorageClassName(storageClass)
                .withNewResources()
                .addToRequests("storage", size)
                .endResources()
                .endSpec()
                .build();
    }

    private PodSpec pod(String image) {
        var container = new ContainerBuilder()
                .withName("nats")
                .withImage(image)
                .withArgs("--config", "/etc/pinion/nats.conf")
                .addNewEnv()
                .withName("POD_NAME")
                .withNewValueFrom()
                .withNewFieldRef("v1", "metadata.name")
                .endValueFrom()
                .endEnv()
                .addNewEnv()
                .withName("TOKEN")
                .withNewValueFrom()
                .withNewSecretKeyRef(TOKEN, name(), null)
                .endValueFrom()
                .endEnv()
                .addToEnv(new EnvVar(
                        "ROUTES",
                        IntStream.range(0, replicas())
                                .mapToObj(number -> "\"nats://peer:$(TOKEN)@" + host(number) + ":6222\"")
                                .collect(joining(",", "[", "]")),
                        null))
                .withNewReadinessProbe()
                .withNewHttpGet()
                .withPath("/healthz?js-server-only=true")
                .withNewPort(8222)
                .endHttpGet()
                .withPeriodSeconds(2)
                .withTimeoutSeconds(5)
                .endReadinessProbe()
                .withNewResources()
                .addToRequests("cpu", new Quantity("50m"))
                .addToRequests("memory", new Quantity("128Mi"))
                .endResources()
                .withNewSecurityContext()
                .withReadOnlyRootFilesystem(true)
                .endSecurityContext()
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .addNewVolumeMount()
                .withName("data")
                .withMountPath("/data")
                .endVolumeMount()
                .addNewVolumeMount()
                .withName("config")
                .withMountPath("/etc/pinion")
                .endVolumeMount()
                .build();
        return new PodSpecBuilder()
                .withAutomountServiceAccountToken(false)
                .withEnableServiceLinks(false)
                .withNewSecurityContext()
                .withRunAsUser(USER)
                .withRunAsGroup(USER)
                .withFsGroup(USER)
                .endSecurityContext()
                .addNewTopologySpreadConstraint()
                .withMaxSkew(1)
                .withTopologyKey("kubernetes.io/hostname")
                .withWhenUnsatisfiable("ScheduleAnyway")
                .withNewLabelSelector()
                .withMatchLabels(selector())
                .endLabelSelector()
                .endTopologySpreadConstraint()
                .withContainers(container)
                .addNewVolume()
                .withName("config")
                .withNewDownwardAPI()
                .addNewItem()
                .withPath("nats.conf")
                .withNewFieldRef("v1", "metadata.annotations['" + CONFIG + "']")
                .endItem()
                .endDownwardAPI()
                .endVolume()
                .build();
    }

    /** The server reserves each stream's whole limit, and refuses one that the volume has no room for. */
    private String config() {
        var size = claims().get(0).getSpec().getResources().getRequests().getOrDefault("storage", new Quantity("0"));
        var server = """
                server_name: $POD_NAME
                http_port: 8222
                max_payload: 2MB
                authorization { token: $TOKEN }
                jetstream { store_dir: /data, max_file_store: %d, max_memory_store: 64MB, sync_interval: "1s" }
                """.formatted(size.getNumericalAmount().longValue() / 20 * 19);
        return replicas() == 1 ? server : server + """
                cluster { name: pinion, port: 6222, no_advertise: true, authorization { user: peer, password: $TOKEN }, routes: $ROUTES }
                """;
    }
}
