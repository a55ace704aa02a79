package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.ApiServerSource;
import dev.pinion.crds.knative.Broker;
import dev.pinion.crds.knative.Channel;
import dev.pinion.crds.knative.EventType;
import dev.pinion.crds.knative.JobSink;
import dev.pinion.crds.knative.KafkaSource;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.KnativeTrigger;
import dev.pinion.crds.knative.Parallel;
import dev.pinion.crds.knative.PingSource;
import dev.pinion.crds.knative.Sequence;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.crds.knative.Subscription;
import java.util.Map;
import java.util.function.BiFunction;

/** The translation of each kind. */
final class Kinds {
    private static final Map<Class<?>, BiFunction<Object, Scene, Translation<?>>> ALL = Map.ofEntries(
            entry(KnativeService.class, ServiceTranslation::new),
            entry(Broker.class, BrokerTranslation::new),
            entry(KnativeTrigger.class, TriggerTranslation::new),
            entry(Channel.class, ChannelTranslation::new),
            entry(Subscription.class, SubscriptionTranslation::new),
            entry(Sequence.class, SequenceTranslation::new),
            entry(Parallel.class, ParallelTranslation::new),
            entry(PingSource.class, PingTranslation::new),
            entry(ApiServerSource.class, ApiServerTranslation::new),
            entry(KafkaSource.class, KafkaTranslation::new),
            entry(SinkBinding.class, BindingTranslation::new),
            entry(EventType.class, EventTypeTranslation::new),
            entry(JobSink.class, JobSinkTranslation::new));

    private Kinds() {}

    static Translation<?> translate(Resource<?, ?> resource, Scene scene) {
        return requireNonNull(ALL.get(resource.getClass())).apply(resource, scene);
    }

    private static <R> Map.Entry<Class<?>, BiFunction<Object, Scene, Translation<?>>> entry(
            Class<R> kind, BiFunction<R, Scene, Translation<?>> translation) {
        return Map.entry(kind, (resource, scene) -> translation.apply(kind.cast(resource), scene));
    }
}
