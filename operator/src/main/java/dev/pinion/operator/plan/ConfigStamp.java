package dev.pinion.operator.plan;

import static java.util.stream.Collectors.joining;

import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The annotation of a pod template that changes with the data of the Secrets, ConfigMaps and Components that the pod reads.
 *
 * <p>It has an entry for each object, such as {@code secret/db=5f1c…}, so that a deleted one can keep its last entry:
 * pods that replaced the running ones could not start without it.
 */
public final class ConfigStamp {
    static final String ANNOTATION = "pinion.dev/config";

    public interface Digests {
        /** Of the data of an object, if it exists. */
        Optional<String> of(ConfigRef ref);
    }

    private ConfigStamp() {}

    /**
     * Annotates {@code template}.
     *
     * @param others what the pod reads although its spec does not name it
     * @param salt keeps equal data from showing as equal hashes elsewhere
     */
    public static void put(
            PodTemplateSpec template,
            Optional<PodTemplateSpec> live,
            Set<ConfigRef> others,
            String salt,
            Digests digests) {
        var stamp = Stream.concat(ConfigRef.in(template.getSpec()).stream(), others.stream())
                .distinct()
                .flatMap(ref -> digests
                        .of(ref)
                        .map(digest -> prefix(ref) + Long.toHexString(Names.hash(List.of(salt, ref.path(), digest))))
                        .or(() -> live.flatMap(before -> lastEntry(before, ref)))
                        .stream())
                .sorted()
                .collect(joining(","));
        if (!stamp.isEmpty()) {
            template.getMetadata().getAnnotations().put(ANNOTATION, stamp);
        }
    }

    private static Optional<String> lastEntry(PodTemplateSpec live, ConfigRef ref) {
        var stamp = live.getMetadata().getAnnotations().getOrDefault(ANNOTATION, "");
        return Stream.of(stamp.split(","))
                .filter(entry -> entry.startsWith(prefix(ref)))
                .findFirst();
    }

    private static String prefix(ConfigRef ref) {
        return ref.path() + "=";
    }
}
