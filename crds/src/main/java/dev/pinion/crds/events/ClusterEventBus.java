package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

@Group(Eventing.GROUP)
@Version(Eventing.VERSION)
@Plural("clustereventbuses")
@ShortNames("ceb")
@JsonClassDescription("Serves as the EventBus of its name in every namespace that has none.")
@AdditionalPrinterColumn(name = "Address", jsonPath = ".status.address.url")
@AdditionalPrinterColumn(name = "Status", jsonPath = Eventing.STATUS_COLUMN)
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class ClusterEventBus extends Bus {}
