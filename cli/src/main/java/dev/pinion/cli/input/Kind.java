package dev.pinion.cli.input;

import dev.pinion.crds.Resource;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.operator.v1beta1.Conversion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespaced;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The kinds that are read. */
enum Kind {
    FUNCTION(Function.class),
    FUNCTION_V1BETA1(Function.class),
    RUNTIME(FunctionRuntime.class),
    GATEWAY(Gateway.class),
    ROUTE(Route.class),
    EVENT_BUS(EventBus.class),
    CLUSTER_EVENT_BUS(ClusterEventBus.class),
    EVENT_SOURCE(EventSource.class),
    TRIGGER(Trigger.class);

    private static final Map<Kind, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private final Class<? extends Resource<?, ?>> type;

    Kind(Class<? extends Resource<?, ?>> type) {
        this.type = type;
    }

    Class<? extends Resource<?, ?>> type() {
        return type;
    }

    String kind() {
        return HasMetadata.getKind(type);
    }

    String group() {
        return HasMetadata.getGroup(type);
    }

    String apiVersion() {
        return isOld() ? Conversion.V1BETA1 : HasMetadata.getApiVersion(type);
    }

    boolean isNamespaced() {
        return Namespaced.class.isAssignableFrom(type);
    }

    /** Whether it must be converted before it fits its type. */
    boolean isOld() {
        return this == FUNCTION_V1BETA1;
    }

    /** Loaded on first use: Function's alone has thousands of lines. */
    Schema schema() {
        var crd = HasMetadata.getFullResourceName(type);
        return SCHEMAS.computeIfAbsent(
                this,
                kind -> isOld() ? Schemas.load("v1beta1/" + crd, "/0/value") : Schemas.load(crd, "/spec/versions/0"));
    }
}
