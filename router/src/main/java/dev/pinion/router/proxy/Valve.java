package dev.pinion.router.proxy;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Holds back what an HTTP/1 client sends while its request is paused, and soon stops reading. Left to itself, Vert.x
 * reads on for some 300 KiB, and one full queue of such requests exhausts the router's memory.
 */
final class Valve extends ChannelInboundHandlerAdapter {
    /** Below this the socket is still read, since without epoll only a read shows that the client has left. */
    private static final int MOST_BYTES = 16 * 1024;
    /** Roughly what a message costs besides its content. */
    private static final int MESSAGE_BYTES = 256;

    private final Queue<Object> held = new ArrayDeque<>();
    private int heldBytes;
    private boolean shut;
    /** Vert.x stops reading too, and only the one that stopped it may start it again. */
    private boolean stoppedReading;

    static void shut(ChannelHandlerContext connection) {
        var valve = connection.pipeline().get(Valve.class);
        if (valve == null && connection.channel().isActive()) {
            valve = new Valve();
            connection.pipeline().addBefore(connection.name(), null, valve);
        }
        if (valve != null) {
            valve.shut = true;
        }
    }

    static void open(ChannelHandlerContext connection) {
        var context = connection.pipeline().context(Valve.class);
        if (context != null) {
            ((Valve) context.handler()).release(context);
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!shut) {
            context.fireChannelRead(message);
            return;
        }
        held.add(message);
        heldBytes += MESSAGE_BYTES
                + (message instanceof HttpContent part ? part.content().readableBytes() : 0);
        if (heldBytes > MOST_BYTES && context.channel().config().isAutoRead()) {
            stoppedReading = true;
            context.channel().config().setAutoRead(false);
        }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
        held.forEach(ReferenceCountUtil::release);
        held.clear();
    }

    private void release(ChannelHandlerContext context) {
        shut = false;
        heldBytes = 0;
        if (stoppedReading) {
            stoppedReading = false;
            context.channel().config().setAutoRead(true);
        }
        if (!held.isEmpty()) {
            // A pipelined request among them may shut it again.
            while (!shut && !held.isEmpty()) {
                context.fireChannelRead(held.remove());
            }
            context.fireChannelReadComplete();
        }
    }
}
