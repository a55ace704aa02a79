package dev.pinion.cli.input;

import dev.pinion.crds.Resource;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The kinds that are read. */
enum Kind {
    FUNCTION(Function.class),
    GATEWAY(Gateway.class),
    ROUTE(Route.class);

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
        return HasMetadata.getApiVersion(type);
    }

    /** Loaded on first use: Function's alone has thousands of lines. */
    Schema schema() {
        return SCHEMAS.computeIfAbsent(
                this, kind -> Schemas.load(HasMetadata.getFullResourceName(type), HasMetadata.getVersion(type)));
    }
}
