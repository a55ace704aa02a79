package dev.pinion.crds.broker;

import org.jspecify.annotations.Nullable;

/** A NATS server with JetStream, and how to log in. {@code replicas} is that of the streams. */
public record Server(
        String url,
        int replicas,
        @Nullable String username,
        @Nullable String password,
        @Nullable String token,
        @Nullable String credentials,
        @Nullable Pem tls) {

    public static Server at(String url) {
        return new Server(url, 1, null, null, null, null, null);
    }

    /** With no password, which a URL may hold too. */
    @Override
    public String toString() {
        return url.replaceFirst("^(\\w+://)?.*@", "$1");
    }
}
