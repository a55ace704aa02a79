package dev.pinion.crds;

import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.List;

/** Names that the manifests in config/ give, and that the operator and the router rely on. */
public final class Install {
    public static final String NAMESPACE = "openfunction";

    /** Those of crds/manifests. Knative's are optional, and not among them. */
    public static final List<Class<? extends HasMetadata>> KINDS = List.of(
            Function.class,
            FunctionVersion.class,
            FunctionRuntime.class,
            Gateway.class,
            Route.class,
            EventBus.class,
            ClusterEventBus.class,
            EventSource.class,
            Trigger.class);

    /** The leading operator holds it. */
    public static final String OPERATOR_LEASE = "pinion-operator";

    /** The Service of the router as the gateway. */
    public static final String GATEWAY_SERVICE = "pinion-gateway";

    /** The Service of the router as the backend of HTTPRoutes. */
    public static final String BACKEND_SERVICE = "pinion-backend";

    /** The Service of the router for calls from inside the cluster. */
    public static final String INTERNAL_SERVICE = "pinion-internal";

    public static final int HTTP_PORT = 80;
    public static final int HTTPS_PORT = 443;

    /** The port of {@link #BACKEND_SERVICE} to which a gateway speaks HTTP/2, as gRPC needs. */
    public static final int H2C_PORT = 81;

    /** The port of {@link #INTERNAL_SERVICE} at which KEDA asks for a function's load. */
    public static final int KEDA_PORT = 82;

    private Install() {}
}
