package dev.pinion.crds.knative;

import dev.pinion.crds.Resource;
import io.fabric8.kubernetes.api.model.Namespaced;
import java.util.List;

/** One of Knative's kinds, which config/knative serves by translating it into ours. */
public interface KnativeKind extends Namespaced {
    List<Class<? extends Resource<?, ?>>> SERVING = List.of(KnativeService.class);
    List<Class<? extends Resource<?, ?>>> EVENTING = List.of(
            Broker.class,
            KnativeTrigger.class,
            Channel.class,
            Subscription.class,
            Sequence.class,
            Parallel.class,
            PingSource.class,
            ApiServerSource.class,
            KafkaSource.class,
            SinkBinding.class,
            EventType.class,
            JobSink.class);

    /** Those that are served besides the one of its class. One schema has the fields of all, so none needs converting. */
    static List<String> otherVersions(Class<?> kind) {
        if (kind == EventType.class) {
            return List.of("v1beta1", "v1beta3");
        }
        return kind == Channel.class || kind == Subscription.class || kind == KafkaSource.class
                ? List.of("v1beta1")
                : List.of();
    }
}
