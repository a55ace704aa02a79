package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.Optional;

@Group("core.openfunction.io")
@Version("v1beta2")
@ShortNames("fn")
@JsonClassDescription("A function: the image that it runs, what triggers it and how it is reached.")
@ValidationRule(value = Formats.SERVICE_NAME, message = Formats.SERVICE_NAME_MESSAGE, optionalOldSelf = true)
@ValidationRule(
        value = "!has(self.spec.serving) || !has(self.spec.serving.traffic) || self.spec.serving.traffic.all(target,"
                + " !has(target.tag) || size(target.tag) + size(self.metadata.name) < 63)",
        message = "<tag>-<name> becomes the name of a Service, which has at most 63 characters: write a shorter tag")
@AdditionalPrinterColumn(name = "BuildState", jsonPath = ".status.build.state")
@AdditionalPrinterColumn(name = "ServingState", jsonPath = ".status.serving.state")
@AdditionalPrinterColumn(name = "Builder", jsonPath = ".status.build.resourceRef")
@AdditionalPrinterColumn(name = "Serving", jsonPath = ".status.serving.resourceRef")
@AdditionalPrinterColumn(name = "Address", jsonPath = ".status.addresses[?(@.type==\"Internal\")].value")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
@AdditionalPrinterColumn(name = "Message", jsonPath = ".status.conditions[?(@.type==\"Ready\")].message", priority = 1)
public final class Function extends Resource<FunctionSpec, FunctionStatus> implements Namespaced {
    public Function() {
        super(FunctionSpec.class, FunctionStatus.class);
    }

    /** An object stored under another schema may have nothing to run. */
    @Override
    public Optional<String> unreadable() {
        return super.unreadable()
                .or(() -> Optional.of("spec.image: write it, or spec.source")
                        .filter(unused -> getSpec().image() == null && getSpec().source() == null));
    }
}
