package dev.pinion.router.proxy;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.LastHttpContent;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.impl.HttpServerConnection;

/**
 * Pauses and resumes a request's body. Use it instead of the request's own methods: the body of a request that upgrades
 * to HTTP/2 is limited by no window, and Vert.x would read all of it into memory while it is paused. For HTTP/1,
 * see {@link Valve}.
 */
final class Intake {
    private Intake() {}

    static void pause(HttpServerRequest request) {
        request.pause();
        if (request.version() == HttpVersion.HTTP_2) {
            var pipeline = pipeline(request);
            var upgrading = pipeline.context(HttpRequestDecoder.class);
            if (upgrading != null && pipeline.get(Gate.class) == null) {
                pipeline.addAfter(upgrading.name(), null, new Gate());
            }
        } else {
            Valve.shut(connection(request));
        }
    }

    static void resume(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2) {
            Valve.open(connection(request));
        } else if (pipeline(request).get(Gate.class) != null) {
            pipeline(request).remove(Gate.class);
        }
        request.resume();
    }

    private static ChannelPipeline pipeline(HttpServerRequest request) {
        return connection(request).pipeline();
    }

    static ChannelHandlerContext connection(HttpServerRequest request) {
        return ((HttpServerConnection) request.connection()).channelHandlerContext();
    }

    /** Keeps the socket unread until it is removed or the body has ended. */
    private static final class Gate extends ChannelDuplexHandler {
        @Override
        public void handlerAdded(ChannelHandlerContext context) {
            context.channel().config().setAutoRead(false);
        }

        @Override
        public void handlerRemoved(ChannelHandlerContext context) {
            context.channel().config().setAutoRead(true);
        }

        /** The HTTP/2 handler always asks for more. */
        @Override
        public void read(ChannelHandlerContext context) {}

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof LastHttpContent) {
                context.pipeline().remove(this);
            }
            context.fireChannelRead(message);
        }
    }
}
