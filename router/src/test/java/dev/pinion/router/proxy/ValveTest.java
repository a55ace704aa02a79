package dev.pinion.router.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.HttpContent;
import org.junit.jupiter.api.Test;

class ValveTest {
    private static final int LARGE = 32 * 1024;

    private final EmbeddedChannel channel = new EmbeddedChannel(new ChannelInboundHandlerAdapter());
    private final ChannelHandlerContext connection = channel.pipeline().lastContext();

    @Test
    void itReadsOnThroughASmallBodyAndStopsAtALargeOne() {
        Valve.shut(connection);
        var small = receive(100);
        assertThat(channel.config().isAutoRead()).isTrue();
        var large = receive(LARGE);
        assertThat(channel.config().isAutoRead()).isFalse();
        assertThat(channel.inboundMessages()).isEmpty();

        Valve.open(connection);

        assertThat(channel.inboundMessages()).containsExactly(small, large);
        assertThat(channel.config().isAutoRead()).isTrue();
    }

    @Test
    void manyTinyChunksStopItToo() {
        Valve.shut(connection);
        for (int count = 0; count < 100; count++) {
            receive(1);
        }

        assertThat(channel.config().isAutoRead()).isFalse();
    }

    @Test
    void itDoesNotStartTheReadingThatAnotherStopped() {
        channel.config().setAutoRead(false);
        Valve.shut(connection);
        receive(LARGE);

        Valve.open(connection);

        assertThat(channel.config().isAutoRead()).isFalse();
    }

    @Test
    void whatItHoldsIsFreedWithTheConnection() {
        Valve.shut(connection);
        var held = receive(LARGE);

        channel.close().syncUninterruptibly();

        assertThat(held.refCnt()).isZero();
    }

    private HttpContent receive(int bytes) {
        var content = new DefaultHttpContent(Unpooled.wrappedBuffer(new byte[bytes]));
        channel.writeInbound(content);
        return content;
    }
}
