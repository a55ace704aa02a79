package dev.pinion.operator.plan;

import static java.util.stream.Collectors.joining;

import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The annotation of a pod template that changes with the data of the Secrets and ConfigMaps that the pod reads.
 *
 * <p>It has an entry for each object, such as {@code secret/db=5f1c…}, so that a deleted one can keep its last entry:
 * pods that replaced the running ones could not start without it.
 */
public final class ConfigStamp {
    static final String ANNOTATION = "pinion.dev/config";

    private ConfigStamp() {}

    /**
     * Annotates {@code desired}.
     *
     * @param salt keeps equal data from showing as equal hashes elsewhere
     * @param digests of the data of the objects that exist
     */
    public static void put(
            Deployment desired, Optional<Deployment> live, String salt, Function<ConfigRef, Optional<String>> digests) {
        var template = desired.getSpec().getTemplate();
        var stamp = ConfigRef.in(template.getSpec()).stream()
                .flatMap(ref -> digests
                        .apply(ref)
                        .map(digest -> prefix(ref) + Long.toHexString(Names.hash(List.of(salt, ref.path(), digest))))
                        .or(() -> live.flatMap(deployment -> lastEntry(deployment, ref)))
                        .stream())
                .sorted()
                .collect(joining(","));
        if (!stamp.isEmpty()) {
            template.getMetadata().getAnnotations().put(ANNOTATION, stamp);
        }
    }

    private static Optional<String> lastEntry(Deployment live, ConfigRef ref) {
        var stamp = live.getSpec().getTemplate().getMetadata().getAnnotations().getOrDefault(ANNOTATION, "");
        return Stream.of(stamp.split(","))
                .filter(entry -> entry.startsWith(prefix(ref)))
                .findFirst();
    }

    private static String prefix(ConfigRef ref) {
        return ref.path() + "=";
    }
}
