package dev.pinion.crds.version;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

@Group("core.openfunction.io")
@Version("v1beta2")
@ShortNames("fv")
@JsonClassDescription("An immutable snapshot of what a Function runs. The operator writes it.")
@AdditionalPrinterColumn(name = "Function", jsonPath = ".spec.function")
@AdditionalPrinterColumn(name = "Version", jsonPath = ".spec.version")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class FunctionVersion extends Resource<VersionSpec, VersionStatus> implements Namespaced {
    public FunctionVersion() {
        super(VersionSpec.class, VersionStatus.class);
    }

    public boolean started() {
        return status().map(VersionStatus::started).orElse(false);
    }
}
