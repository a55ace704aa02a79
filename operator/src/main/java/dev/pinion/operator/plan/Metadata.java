package dev.pinion.operator.plan;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Labels;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.OwnerReference;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Metadata of the objects that we make. None is copied from the parent, so no GitOps tool takes them for its own. */
public final class Metadata {
    public static final Comparator<HasMetadata> OLDEST_FIRST = Comparator.<HasMetadata, String>comparing(
                    object -> requireNonNullElse(object.getMetadata().getCreationTimestamp(), ""))
            .thenComparing(Metadata::key);

    private Metadata() {}

    public static ObjectMeta of(String namespace, String name, Map<String, String> labels) {
        return new ObjectMetaBuilder()
                .withNamespace(namespace)
                .withName(name)
                .addToLabels(Labels.MANAGED, "true")
                .addToLabels(new TreeMap<>(labels))
                .build();
    }

    public static String key(HasMetadata object) {
        return object.getMetadata().getNamespace() + "/" + object.getMetadata().getName();
    }

    public static String describe(HasMetadata object) {
        return object.getKind() + " " + key(object);
    }

    public static Optional<OwnerReference> controller(HasMetadata object) {
        return object.getMetadata().getOwnerReferences().stream()
                .filter(owner -> Boolean.TRUE.equals(owner.getController()))
                .findFirst();
    }

    public static boolean managed(HasMetadata object) {
        return object.getMetadata().getLabels().containsKey(Labels.MANAGED);
    }
}
