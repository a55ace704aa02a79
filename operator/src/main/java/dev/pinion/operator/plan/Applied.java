package dev.pinion.operator.plan;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.HasMetadata;

/** Tells whether an object needs applying. An annotation holds a hash of what was last applied, so it outlives a restart. */
public final class Applied {
    public static final String MANAGER = "pinion";

    private static final String ANNOTATION = "pinion.dev/applied";

    private Applied() {}

    public static void mark(HasMetadata desired, String manager) {
        desired.getMetadata().getAnnotations().put(annotation(manager), hash(desired));
    }

    public static boolean isMarked(HasMetadata live) {
        return live.getMetadata().getAnnotations().containsKey(ANNOTATION);
    }

    /** Whether what was last applied is what is desired now. */
    public static boolean isMarkedAs(HasMetadata desired, HasMetadata live, String manager) {
        return hash(desired).equals(live.getMetadata().getAnnotations().get(annotation(manager)));
    }

    /** Whether, besides, nobody has changed it since. {@code desired} must have been marked. */
    public static boolean isCurrent(HasMetadata desired, HasMetadata live, String manager) {
        return requireNonNull(desired.getMetadata().getAnnotations().get(annotation(manager)))
                        .equals(live.getMetadata().getAnnotations().get(annotation(manager)))
                && OwnedFields.of(live, manager).covers(desired);
    }

    private static String hash(HasMetadata desired) {
        var json = (ObjectNode) Json.tree(desired);
        json.withObject("/metadata").retain("labels", "annotations");
        json.withObject("/metadata/annotations")
                .properties()
                .removeIf(annotation -> annotation.getKey().startsWith(ANNOTATION));
        json.withObject("/spec").remove("replicas"); // It is given at creation only.
        return Long.toHexString(Names.hash(json));
    }

    private static String annotation(String manager) {
        return manager.equals(MANAGER) ? ANNOTATION : ANNOTATION + "-" + Names.shortHash(manager);
    }
}
