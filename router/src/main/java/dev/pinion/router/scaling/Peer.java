package dev.pinion.router.scaling;

import io.vertx.core.net.SocketAddress;

/**
 * Another router, or this one.
 *
 * @param serving whether it is ready and not being deleted. One that is leaving still has requests in flight
 */
public record Peer(String name, SocketAddress requests, SocketAddress reports, boolean serving, String created) {}
