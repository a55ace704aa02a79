package dev.pinion.crds.runtime;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Kind;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.Singular;
import io.fabric8.kubernetes.model.annotation.Version;

/** The kind Runtime, whose name Java has taken. */
@Group("core.openfunction.io")
@Version("v1beta2")
@Kind("Runtime")
@Singular("runtime")
@Plural("runtimes")
@JsonClassDescription("An image that runs source code, and a pool of warm pods for cold calls.")
@ValidationRule(
        value = "oldSelf.hasValue() || self.metadata.name.matches('^[a-z]([-a-z0-9]{0,38}[a-z0-9])?$')",
        message =
                "metadata.name becomes part of a label and a host name: write at most 40 lower-case letters, digits and '-', beginning with a letter",
        optionalOldSelf = true)
@ValidationRule(
        value = "has(self.spec.image) || has(self.spec.language) || self.metadata.name in ['python', 'nodejs', 'java']",
        message = "write spec.image or spec.language, or name it python, nodejs or java")
@AdditionalPrinterColumn(name = "Pool", jsonPath = ".spec.poolSize", type = AdditionalPrinterColumn.Type.INTEGER)
@AdditionalPrinterColumn(name = "Warm", jsonPath = ".status.warmPods", type = AdditionalPrinterColumn.Type.INTEGER)
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class FunctionRuntime extends Resource<RuntimeSpec, RuntimeStatus> implements Namespaced {
    public FunctionRuntime() {
        super(RuntimeSpec.class, RuntimeStatus.class);
    }
}
