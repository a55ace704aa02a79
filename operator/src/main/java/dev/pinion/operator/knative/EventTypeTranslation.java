package dev.pinion.operator.knative;

import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Destination;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.Reference;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An EventType becomes nothing. It is Ready while what it refers to has an address. */
record EventTypeTranslation(EventType type, Scene scene) implements Translation<EventType.Status> {
    @Override
    public List<HasMetadata> objects() {
        return List.of();
    }

    @Override
    public Report<EventType.Status> report() {
        var noted = new ArrayList<Outcome>();
        var spec = type.getSpec();
        var reference = Optional.ofNullable(spec.reference())
                .or(() -> Optional.ofNullable(spec.broker())
                        .map(name -> new Reference(
                                HasMetadata.getApiVersion(Broker.class),
                                HasMetadata.getKind(Broker.class),
                                name,
                                null)));
        reference.ifPresent(
                found -> scene.urlOrNote(type, new Destination(found, null, null, null), "spec.reference", noted));
        // A source has no address, and is a fit reference all the same.
        var outcome = Findings.first(
                noted.stream().filter(why -> !why.reason().equals("SinkNotAddressable")), "It is in the catalogue.");
        return Report.of(
                outcome,
                new EventType.Status(0, List.of(Findings.condition("ReferenceExists", outcome.isReady(), outcome))));
    }
}
