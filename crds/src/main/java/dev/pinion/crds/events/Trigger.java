package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;

@Group(Eventing.GROUP)
@Version(Eventing.VERSION)
@JsonClassDescription("Delivers the events of a bus to subscribers.")
@AdditionalPrinterColumn(name = "EventBus", jsonPath = ".spec.eventBus")
@AdditionalPrinterColumn(name = "Status", jsonPath = Eventing.STATUS_COLUMN)
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class Trigger extends Resource<TriggerSpec, TriggerStatus> implements Namespaced {
    public Trigger() {
        super(TriggerSpec.class, TriggerStatus.class);
    }
}
