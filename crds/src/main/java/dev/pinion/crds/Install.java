package dev.pinion.crds;

/** Names that the manifests in config/ give, and that the operator and the router rely on. */
public final class Install {
    public static final String NAMESPACE = "openfunction";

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
