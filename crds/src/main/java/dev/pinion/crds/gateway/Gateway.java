package dev.pinion.crds.gateway;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Resource;
import dev.pinion.crds.route.GatewayRef;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.Optional;

@Group("networking.openfunction.io")
@Version("v1alpha1")
@JsonClassDescription("How functions are reached from outside the cluster: their domain, and what listens for them.")
@AdditionalPrinterColumn(name = "Address", jsonPath = ".status.addresses[*].value")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class Gateway extends Resource<GatewaySpec, GatewayStatus> implements Namespaced {
    public Gateway() {
        super(GatewaySpec.class, GatewayStatus.class);
    }

    /** The Kubernetes Gateway that listens for this one; none when the router does. */
    public Optional<GatewayRef> delegate() {
        var definition = getSpec().gatewayDef();
        return definition == null
                ? Optional.ofNullable(getSpec().gatewayRef())
                : Optional.of(new GatewayRef(requireNonNullElse(definition.name(), name()), definition.namespace()));
    }
}
