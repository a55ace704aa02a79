package dev.pinion.operator.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.OwnedFields;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ManagedFieldsEntry;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.DeploymentBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.ServerSideApplicable;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every request that a reconciliation sends. Nothing is written that would change nothing. */
public final class Api {

    private static final Logger log = LoggerFactory.getLogger(Api.class);
    private static final int CONFLICT = 409;

    private final KubernetesClient client;
    private final MeterRegistry metrics;
    private final Runnable fence;

    /** For what every replica does, leader or not. */
    public Api(KubernetesClient client, MeterRegistry metrics) {
        this(client, metrics, () -> {});
    }

    /** {@code fence} runs before each write, and may forbid it by throwing. */
    public Api(KubernetesClient client, MeterRegistry metrics, Runnable fence) {
        this.fence = fence;
        this.client = client;
        this.metrics = metrics;
    }

    /** For an object that no cache holds, or that a cache may not hold yet. */
    public Optional<HasMetadata> read(HasMetadata like) {
        return Optional.ofNullable(client.resource(like).get());
    }

    public List<FunctionVersion> readVersions(Function function) {
        return client.resources(FunctionVersion.class)
                .inNamespace(function.namespace())
                .withLabel(Labels.FUNCTION, function.name())
                .list()
                .getItems();
    }

    public Optional<ConfigMap> readConfigMap(String namespace, String name) {
        return Optional.ofNullable(
                client.configMaps().inNamespace(namespace).withName(name).get());
    }

    public List<Service> readServices(String namespace) {
        return client.services().inNamespace(namespace).list().getItems();
    }

    /**
     * Applies server-side, unless the live object still has what the manager last applied, and that is what is desired.
     * Adds an annotation to {@code desired}. Returns the API server's refusal, if there is one.
     */
    public Optional<Outcome> apply(HasMetadata desired, Optional<? extends HasMetadata> live, String manager) {
        Applied.mark(desired, manager);
        if (live.filter(object -> Applied.isCurrent(desired, object, manager)).isPresent()) {
            return Optional.empty();
        }
        return live.flatMap(object -> holdReplicas(desired, object)).or(() -> forceApply(desired, manager));
    }

    /** Gives the live object these field managers, and then applies even if nothing else has changed. */
    Optional<Outcome> reclaim(HasMetadata desired, HasMetadata live, List<ManagedFieldsEntry> managers) {
        setFieldManagers(live, managers);
        return holdReplicas(desired, live).or(() -> apply(desired, Optional.empty(), Applied.MANAGER));
    }

    /** Gives up all of a manager's fields. */
    public Optional<Outcome> withdraw(HasMetadata nameOnly, String manager) {
        return forceApply(nameOnly, manager);
    }

    private Optional<Outcome> forceApply(HasMetadata desired, String manager) {
        return sendApply(desired, client.resource(desired).fieldManager(manager).forceConflicts());
    }

    private Optional<Outcome> sendApply(HasMetadata desired, ServerSideApplicable<?> request) {
        beforeWrite("apply", desired);
        try {
            request.serverSideApply();
            return Optional.empty();
        } catch (KubernetesClientException e) {
            return Optional.of(refusal(desired, e).orElseThrow(() -> e));
        }
    }

    public void create(HasMetadata object) {
        beforeWrite("create", object);
        client.resource(object).create();
    }

    /** One that is forbidden, as by a quota or in a namespace that is being deleted, is done without. */
    public void announce(Event event) {
        try {
            create(event);
        } catch (KubernetesClientException e) {
            if (e.getCode() != 403 && !isOvertaken(e)) {
                throw e;
            }
        }
    }

    /** For an object whose content is made anew each time, so that a second pass must not replace it. */
    public void createIfAbsent(HasMetadata object) {
        try {
            create(object);
        } catch (KubernetesClientException e) {
            if (e.getCode() != CONFLICT) {
                throw e;
            }
        }
    }

    /** As {@link #createIfAbsent}, but returns the API server's refusal. */
    Optional<Outcome> tryToCreate(HasMetadata object) {
        try {
            createIfAbsent(object);
            return Optional.empty();
        } catch (KubernetesClientException e) {
            return Optional.of(refusal(object, e).orElseThrow(() -> e));
        }
    }

    public void delete(HasMetadata object) {
        beforeWrite("delete", object);
        client.resource(object).lockResourceVersion().delete();
    }

    /**
     * A Deployment that was made asleep and never scaled has its count from us. Applied again with none, it would get a
     * pod, so a second manager takes a share first. That fails if the count has changed meanwhile.
     */
    private Optional<Outcome> holdReplicas(HasMetadata desired, HasMetadata live) {
        if (desired instanceof Deployment next
                && next.getSpec().getReplicas() == null
                && live instanceof Deployment found
                && OwnedFields.of(found, Applied.MANAGER).ownsInSpec("replicas")) {
            var count = new DeploymentBuilder()
                    .withNewMetadata()
                    .withNamespace(found.getMetadata().getNamespace())
                    .withName(found.getMetadata().getName())
                    .endMetadata()
                    .withNewSpec()
                    .withReplicas(found.getSpec().getReplicas())
                    .endSpec()
                    .build();
            return sendApply(count, client.resource(count).fieldManager("pinion-replicas"));
        }
        return Optional.empty();
    }

    public void setFieldManagers(HasMetadata live, List<ManagedFieldsEntry> managers) {
        beforeWrite("reclaim", live);
        client.resource(live)
                .patch(PatchContext.of(PatchType.JSON), replacing(live, "/metadata/managedFields", managers));
    }

    /** Sets one field, and fails if the object is no longer as it was seen. */
    public void replace(HasMetadata seen, String path, Object value) {
        beforeWrite("replace", seen);
        client.resource(seen).patch(PatchContext.of(PatchType.JSON), replacing(seen, path, value));
    }

    /** Sends a merge patch, in which null removes a field. */
    public void merge(HasMetadata object, JsonNode patch) {
        beforeWrite("merge", object);
        client.resource(object)
                .patch(
                        new PatchContext.Builder()
                                .withPatchType(PatchType.JSON_MERGE)
                                .withFieldManager(Applied.MANAGER)
                                .build(),
                        patch.toString());
    }

    public void removeData(ConfigMap seen, List<String> keys) {
        beforeWrite("remove", seen);
        var patch = Json.MAPPER.createObjectNode();
        keys.forEach(patch.putObject("data")::putNull);
        client.resource(seen).patch(PatchContext.of(PatchType.JSON_MERGE), patch.toString());
    }

    /** Returns false when the resource has changed meanwhile; that change brings another pass. */
    boolean setStatus(HasMetadata resource, JsonNode status) {
        beforeWrite("status", resource);
        var context = new PatchContext.Builder()
                .withPatchType(PatchType.JSON)
                .withFieldManager(Applied.MANAGER)
                .build();
        try {
            client.resource(resource).subresource("status").patch(context, replacing(resource, "/status", status));
            return true;
        } catch (KubernetesClientException e) {
            if (isOvertaken(e)) {
                return false;
            }
            throw e;
        }
    }

    /** Whether a write failed only because it was decided from a cache that was behind. */
    static boolean isOvertaken(KubernetesClientException e) {
        return e.getCode() == CONFLICT || e.getCode() == 404 || reasonOf(e).contains("being terminated");
    }

    static String reasonOf(KubernetesClientException e) {
        return String.valueOf(
                e.getStatus() == null || e.getStatus().getMessage() == null
                        ? e.getMessage()
                        : e.getStatus().getMessage());
    }

    private static Optional<Outcome> refusal(HasMetadata object, KubernetesClientException e) {
        // The check of owner references learns of a new CRD up to 30 s late.
        if (reasonOf(e).contains("cannot find RESTMapping")) {
            return Optional.of(Outcome.progressing(
                            "Retrying", "The API server has yet to learn of a kind that was just installed.")
                    .recheckIn(Duration.ofSeconds(2)));
        }
        // An object that does not fit its schema is answered with 500.
        boolean invalid =
                e.getCode() == 400 || e.getCode() == 422 || reasonOf(e).contains("typed patch object");
        var outcome =
                Outcome.stalled("Refused", "The API server refused " + Metadata.describe(object) + ": " + reasonOf(e));
        if (invalid) {
            return Optional.of(outcome);
        }
        // A quota or a policy may be lifted, which we cannot watch.
        return e.getCode() == 403 && !isOvertaken(e)
                ? Optional.of(outcome.recheckIn(Duration.ofSeconds(30)))
                : Optional.empty();
    }

    private static String replacing(HasMetadata seen, String path, Object value) {
        return Json.canonical(List.of(
                Map.of(
                        "op",
                        "replace",
                        "path",
                        "/metadata/resourceVersion",
                        "value",
                        seen.getMetadata().getResourceVersion()),
                Map.of("op", "add", "path", path, "value", value)));
    }

    private void beforeWrite(String action, HasMetadata object) {
        fence.run();
        log.debug("{} {}", action, Metadata.describe(object));
        metrics.counter("pinion.operator.writes", "action", action, "kind", object.getKind())
                .increment();
    }
}
