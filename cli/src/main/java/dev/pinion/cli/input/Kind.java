package dev.pinion.cli.input;

import dev.pinion.crds.Resource;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.knative.KnativeKind;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.operator.v1beta1.Conversion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespaced;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A kind that is read, in one of its versions. */
record Kind(Class<? extends Resource<?, ?>> type, String apiVersion) {
    static final Kind FUNCTION = of(Function.class);
    static final Kind ROUTE = of(Route.class);

    static final List<Kind> OURS = List.of(
            FUNCTION,
            new Kind(Function.class, Conversion.V1BETA1),
            of(FunctionRuntime.class),
            of(Gateway.class),
            ROUTE,
            of(EventBus.class),
            of(ClusterEventBus.class),
            of(EventSource.class),
            of(Trigger.class));

    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    /** In the version of its class. */
    static Kind of(Class<? extends Resource<?, ?>> type) {
        return new Kind(type, HasMetadata.getApiVersion(type));
    }

    static List<Kind> knatives() {
        return Knatives.ALL;
    }

    String kind() {
        return HasMetadata.getKind(type);
    }

    String group() {
        return HasMetadata.getGroup(type);
    }

    boolean isNamespaced() {
        return Namespaced.class.isAssignableFrom(type);
    }

    boolean isKnatives() {
        return KnativeKind.class.isAssignableFrom(type);
    }

    /** Whether this is the version to recommend. */
    boolean isPreferred() {
        return apiVersion.equals(HasMetadata.getApiVersion(type));
    }

    /** Whether it must be converted before it fits its type. */
    boolean isOld() {
        return apiVersion.equals(Conversion.V1BETA1);
    }

    /** Loaded on first use: Function's alone has thousands of lines. All versions of a Knative kind have the same. */
    Schema schema() {
        var crd = (isKnatives() ? "knative/" : "") + HasMetadata.getFullResourceName(type);
        return SCHEMAS.computeIfAbsent(
                apiVersion + " " + kind(),
                unused -> isOld() ? Schemas.load("v1beta1/" + crd, "/0/value") : Schemas.load(crd, "/spec/versions/0"));
    }

    /** Apart, so that an input without these kinds does not pay for loading their classes. */
    private static final class Knatives {
        static final List<Kind> ALL = Stream.concat(KnativeKind.SERVING.stream(), KnativeKind.EVENTING.stream())
                .flatMap(Knatives::versions)
                .toList();

        private static Stream<Kind> versions(Class<? extends Resource<?, ?>> type) {
            return Stream.concat(
                    Stream.of(of(type)),
                    KnativeKind.otherVersions(type).stream()
                            .map(version -> new Kind(type, HasMetadata.getGroup(type) + "/" + version)));
        }
    }
}
