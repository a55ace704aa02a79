package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

@Group(Eventing.GROUP)
@Version(Eventing.VERSION)
@Plural("eventbuses")
@ShortNames("eb")
@JsonClassDescription("Stores the events of a namespace until every subscriber has them.")
@AdditionalPrinterColumn(name = "Address", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(name = "Status", jsonPath = Eventing.STATUS_COLUMN)
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class EventBus extends Bus implements Namespaced {}
