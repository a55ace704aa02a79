package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

@Group(Eventing.GROUP)
@Version(Eventing.VERSION)
@ShortNames("es")
@JsonClassDescription("Takes events from outside systems, and sends them to a sink, a bus or both.")
@AdditionalPrinterColumn(name = "EventBus", jsonPath = ".spec.eventBus")
@AdditionalPrinterColumn(name = "Sink", jsonPath = ".status.sinkUri")
@AdditionalPrinterColumn(name = "Status", jsonPath = Eventing.STATUS_COLUMN)
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class EventSource extends Resource<SourceSpec, SourceStatus> implements Namespaced {
    public EventSource() {
        super(SourceSpec.class, SourceStatus.class);
    }
}
