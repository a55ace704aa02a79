package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Resource;
import io.fabric8.crd.generator.annotation.AdditionalPrinterColumn;
import io.fabric8.generator.annotation.ValidationRule;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

@Group("networking.openfunction.io")
@Version("v1alpha1")
@JsonClassDescription(
        "Hosts and paths that lead to functions. The operator writes one for each HTTP Function; write your own to put several under one host.")
@ValidationRule(value = Formats.SERVICE_NAME, message = Formats.SERVICE_NAME_MESSAGE, optionalOldSelf = true)
@AdditionalPrinterColumn(name = "Address", jsonPath = ".status.addresses[0].value")
@AdditionalPrinterColumn(name = "Ready", jsonPath = ".status.conditions[?(@.type==\"Ready\")].status")
@AdditionalPrinterColumn(name = "Reason", jsonPath = ".status.conditions[?(@.type==\"Ready\")].reason")
@AdditionalPrinterColumn(
        name = "Age",
        jsonPath = ".metadata.creationTimestamp",
        type = AdditionalPrinterColumn.Type.DATE)
public final class Route extends Resource<RouteSpec, RouteStatus> implements Namespaced {
    public Route() {
        super(RouteSpec.class, RouteStatus.class);
    }

    /** The functions that the spec names or the table still leads to. */
    public Set<String> functions() {
        var names = new TreeSet<>(table().functions());
        backendRefs().forEach(backend -> names.add(backend.name()));
        return names;
    }

    /** Those of the spec and of all its rules. */
    public List<RouteRule.FunctionRef> backendRefs() {
        if (unreadable().isPresent()) {
            return List.of();
        }
        var ofRules = getSpec().rules().stream().flatMap(rule -> rule.backendRefs().stream());
        return Stream.concat(getSpec().backendRefs().stream(), ofRules).toList();
    }

    /** What the router serves for this route. */
    public RouteTable table() {
        return status().map(RouteStatus::table).orElse(RouteTable.EMPTY);
    }
}
