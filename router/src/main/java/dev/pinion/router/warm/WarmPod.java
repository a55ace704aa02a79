package dev.pinion.router.warm;

import io.vertx.core.net.SocketAddress;

/**
 * A ready pod of a pool that, as far as the cluster has shown, nobody has taken.
 *
 * @param uid since a pool gives its names again
 * @param admin its second port
 */
public record WarmPod(String namespace, String name, String uid, String resourceVersion, SocketAddress admin) {}
