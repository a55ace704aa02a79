package dev.pinion.router;

import dev.pinion.router.table.Door;

/** Where the router listens. */
public record Ports(String address, int http, int https, int backend, int internal, int peer, int reports, int keda) {
    /** As the Services in config/ expect. */
    public static final Ports DEFAULT = new Ports("0.0.0.0", 8080, 8443, 8082, 8081, 8083, 8084, 8085);

    int of(Door door) {
        return switch (door) {
            case HTTP -> http;
            case HTTPS -> https;
            case BACKEND -> backend;
            case INTERNAL -> internal;
            case PEER -> peer;
        };
    }
}
