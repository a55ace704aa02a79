package dev.pinion.router.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.Scope;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.router.Router;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.Workload;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.vertx.core.net.SocketAddress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the router of each version's workload and pods. It watches pods, not endpoints, which learn of them later. */
final class WorkloadFeed {
    private static final Logger log = LoggerFactory.getLogger(WorkloadFeed.class);

    final Changes changes = new Changes(versions -> versions.forEach(this::update));
    private final Router router;
    private final List<Mirror<? extends HasMetadata>> holders;
    private final Mirror<Pod> pods;
    private final Map<String, List<String>> keysByVersion = new HashMap<>();

    WorkloadFeed(KubernetesClient client, Scope scope, Router router) {
        this.router = router;
        holders = List.of(
                watch(scope.labelled(client.apps().deployments(), Labels.FUNCTION), deployment -> {
                    deployment.getSpec().setTemplate(null);
                    deployment.setStatus(null);
                }),
                watch(scope.labelled(client.apps().statefulSets(), Labels.FUNCTION), set -> {
                    set.getSpec().setTemplate(null);
                    set.setStatus(null);
                }),
                // Jobs come and go, so their policy is on the version's Service.
                watch(scope.labelled(client.services(), Labels.OF_JOBS), service -> service.setSpec(null)));
        pods = watch(scope.labelled(client.pods(), Labels.FUNCTION), Pods::trim);
    }

    private <T extends HasMetadata> Mirror<T> watch(List<Informable<T>> selections, Consumer<T> trim) {
        return changes.watch(
                selections,
                WorkloadFeed::version,
                trim.andThen(object -> object.getMetadata().setManagedFields(List.of())));
    }

    private void update(String version) {
        var own = pods.find(version);
        var workloads = holders.stream()
                .flatMap(mirror -> mirror.find(version).stream())
                .flatMap(holder -> read(holder, own).stream())
                .toList();
        var keys = workloads.stream().map(Workload::key).toList();
        workloads.forEach(router::setWorkload);
        keysByVersion.getOrDefault(version, List.of()).stream()
                .filter(key -> !keys.contains(key))
                .forEach(router::removeWorkload);
        keysByVersion.compute(version, (unused, before) -> keys.isEmpty() ? null : keys);
    }

    private static Optional<Workload> read(HasMetadata holder, List<Pod> pods) {
        var metadata = holder.getMetadata();
        var key = metadata.getNamespace() + "/" + metadata.getName();
        try {
            var written =
                    Json.MAPPER.readValue(metadata.getAnnotations().get(ServingPolicy.ANNOTATION), ServingPolicy.class);
            var policy = written.withinBounds(written.retired() || ServingPolicy.hasOutlivedItsVersion(holder));
            var states = pods.stream()
                    .filter(pod -> !pod.isMarkedForDeletion() && !Pods.hasEnded(pod))
                    .sorted(Comparator.comparing(pod -> pod.getMetadata().getName()))
                    .map(pod -> state(pod, policy.port()))
                    .toList();
            return Optional.of(new Workload(
                    key,
                    WorkloadType.of(holder),
                    metadata.getNamespace() + "/" + metadata.getLabels().get(Labels.FUNCTION),
                    Integer.parseInt(metadata.getLabels().get(Labels.VERSION)),
                    policy,
                    WorkloadType.replicasOf(holder).orElse(states.size()),
                    metadata.getResourceVersion(),
                    states));
        } catch (JsonProcessingException | RuntimeException e) {
            log.warn(
                    "{} {} is not served until the operator has written its policy: {}",
                    holder.getKind(),
                    key,
                    e.getMessage());
            return Optional.empty();
        }
    }

    private static PodState state(Pod pod, int port) {
        return new PodState(
                pod.getMetadata().getName(),
                Pods.address(pod)
                        .map(address -> SocketAddress.inetSocketAddress(port, address))
                        .orElse(null),
                Pods.isReady(pod),
                PodState.Mark.ofCost(pod.getMetadata().getAnnotations().get(Pods.DELETION_COST)));
    }

    private static String version(HasMetadata object) {
        var labels = object.getMetadata().getLabels();
        return object.getMetadata().getNamespace() + "/" + labels.get(Labels.FUNCTION) + "/"
                + labels.get(Labels.VERSION);
    }
}
