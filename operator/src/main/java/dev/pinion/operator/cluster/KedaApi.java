package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.keda.ScaledJob;
import dev.pinion.operator.keda.ScaledObject;
import dev.pinion.operator.keda.ScalerReport;
import dev.pinion.operator.plan.AddOnResource;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class KedaApi extends OptionalApi {
    public final Watch<ScaledObject> scaledObjects;
    public final Watch<ScaledJob> scaledJobs;
    public final Watch<Event> failures;

    KedaApi(KubernetesClient client, Scope scope) {
        super(client, "KEDA", List.of(ScaledObject.class, ScaledJob.class));
        scaledObjects = watch(scope.labelled(client.resources(ScaledObject.class), Labels.MANAGED));
        scaledJobs = watch(scope.labelled(client.resources(ScaledJob.class), Labels.MANAGED));
        failures = watch(scope.where(client.v1().events(), all -> all.withField("reason", "KEDAScalerFailed")))
                .indexedBy(Cluster::subjectOf);
    }

    public Optional<AddOnResource> scalerOf(FunctionVersion version) {
        return Stream.<AddOnResource>concat(
                        scaledObjects.ownedBy(version).stream(), scaledJobs.ownedBy(version).stream())
                .findFirst();
    }

    /** Why KEDA does not scale a version as it was asked to. */
    public Optional<Outcome> hindrance(Optional<FunctionVersion> version) {
        if (!available()) {
            return Optional.of(ScalerReport.MISSING);
        }
        var scaler = version.flatMap(this::scalerOf);
        return ScalerReport.hindrance(
                scaler,
                scaler.map(found -> failures.find(found.getMetadata().getUid())).orElse(List.of()));
    }

    /** The scaler that an Event is about. */
    public Optional<AddOnResource> subjectOf(Event event) {
        var subject = event.getInvolvedObject();
        var name = String.valueOf(subject.getName());
        return scaledObjects
                .get(subject.getNamespace(), name)
                .map(AddOnResource.class::cast)
                .or(() -> scaledJobs.get(subject.getNamespace(), name));
    }
}
