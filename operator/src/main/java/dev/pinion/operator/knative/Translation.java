package dev.pinion.operator.knative;

import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;

/** What one of Knative's objects becomes, and the status that follows from that. */
public interface Translation<T extends ResourceStatus> {
    /** Its children. Throws {@link Hindrance} for a spec that cannot be translated. */
    List<HasMetadata> objects();

    /** What it needs together with others. Each goes with the last that needs it. */
    default List<HasMetadata> shared() {
        return List.of();
    }

    Report<T> report();

    /** The status has the type of the resource's own, which the compiler cannot see through the dispatch. */
    @SuppressWarnings("unchecked")
    static <T extends ResourceStatus> Translation<T> of(Resource<?, T> resource, Scene scene) {
        return (Translation<T>) Kinds.translate(resource, scene);
    }
}
