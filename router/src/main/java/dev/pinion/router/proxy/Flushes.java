package dev.pinion.router.proxy;

import io.netty.handler.flush.FlushConsolidationHandler;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;

/**
 * Puts a connection's writes off until its event loop has handled all that was ready to be read. Sent in a batch, they
 * wake their receivers less often, and the kernel's code and ours take turns in the caches less often.
 */
public final class Flushes {
    private Flushes() {}

    public static void batch(HttpConnection connection) {
        if (connection instanceof ConnectionBase base) {
            base.channel()
                    .pipeline()
                    .addFirst(new FlushConsolidationHandler(
                            FlushConsolidationHandler.DEFAULT_EXPLICIT_FLUSH_AFTER_FLUSHES, true));
        }
    }
}
