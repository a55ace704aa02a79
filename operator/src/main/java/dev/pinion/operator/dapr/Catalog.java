package dev.pinion.operator.dapr;

import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.status.Outcome;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Components of one namespace. */
public interface Catalog {
    Optional<Component> find(String name);

    /** All that a daprd reads when it loads these Components. It reads them once, so a change must restart it. */
    default Set<ConfigRef> inputsOf(Collection<String> names) {
        return names.stream()
                .flatMap(name -> Stream.concat(
                        Stream.of(new ConfigRef(ConfigRef.Kind.COMPONENT, name)),
                        find(name).stream().flatMap(Component::secrets)))
                .collect(Collectors.toSet());
    }

    /** Why a version cannot work, as after a rollback to one whose Component is no longer declared. */
    default Optional<Outcome> lackedBy(VersionSpec version) {
        return version.daprComponents().stream()
                .filter(name -> find(name).isEmpty())
                .map(name -> Outcome.stalled(
                        "ComponentNotFound",
                        "Version " + version.number() + " uses Component " + name
                                + ", which is gone. Declare or create it again."))
                .findFirst();
    }
}
