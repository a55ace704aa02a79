package dev.pinion.crds;

import io.fabric8.kubernetes.client.dsl.FilterWatchListDeletable;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.dsl.MixedOperation;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The namespaces that an install serves, or none for all. Each is watched by itself, so no rights are needed elsewhere. */
public record Scope(Set<String> namespaces) {
    public static final Scope ALL = new Scope(Set.of());

    public Scope {
        namespaces = namespaces.isEmpty()
                ? Set.of()
                : Stream.concat(namespaces.stream(), Stream.of(Install.NAMESPACE))
                        .collect(Collectors.toUnmodifiableSet());
    }

    public boolean includes(String namespace) {
        return namespaces.isEmpty() || namespaces.contains(namespace);
    }

    public <T> List<Informable<T>> all(MixedOperation<T, ?, ?> kind) {
        return where(kind, objects -> objects);
    }

    public <T> List<Informable<T>> labelled(MixedOperation<T, ?, ?> kind, String label) {
        return where(kind, objects -> objects.withLabel(label));
    }

    public <T> List<Informable<T>> where(
            MixedOperation<T, ?, ?> kind, Function<FilterWatchListDeletable<T, ?, ?>, Informable<T>> narrow) {
        return namespaces.isEmpty()
                ? List.of(narrow.apply(kind.inAnyNamespace()))
                : namespaces.stream()
                        .map(namespace -> narrow.apply(kind.inNamespace(namespace)))
                        .toList();
    }
}
