package dev.pinion.router.proxy;

import io.vertx.core.Future;
import io.vertx.core.net.SocketAddress;
import java.util.Optional;

/** Tells where the broker of a namespace is. */
public interface BrokerFinder {
    /** Empty if it has none, and failed if that cannot be told now. It completes on the caller's event loop. */
    Future<Optional<SocketAddress>> find(String namespace);
}
