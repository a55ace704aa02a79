package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One end of a socket between the supervisor and a worker. It carries one question at a time, and then its answer.
 *
 * <p>It waits in a selector. A blocked read would have no timeout, would be woken each time the other end reads, and would
 * let an interrupt from the user's code close the socket.
 */
final class Link implements AutoCloseable {
    private static final int BUFFER_BYTES = 8 * 1024;

    private final SocketChannel channel;
    private final ByteBuffer in = ByteBuffer.allocate(BUFFER_BYTES).flip();
    private final ByteBuffer out = ByteBuffer.allocate(BUFFER_BYTES);

    private final Selector readable = Selector.open();
    private @Nullable Long deadline;

    Link(SocketChannel channel) throws IOException {
        this.channel = channel;
        channel.configureBlocking(false).register(readable, SelectionKey.OP_READ);
    }

    static Link connect(String socket) throws IOException {
        return new Link(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    }

    /**
     * Throws a SocketTimeoutException if the answer is late.
     *
     * @param beforeBody gets the size of the answer's body, and may wait for room. That time does not count
     */
    Message ask(Message question, Duration timeout, IntConsumer beforeBody) throws IOException {
        deadline = System.nanoTime() + timeout.toNanos();
        send(question);
        return receive(size -> {
            beforeBody.accept(size);
            deadline = System.nanoTime() + timeout.toNanos();
        });
    }

    void send(Message message) throws IOException {
        writeInt(message.fields().size());
        for (var field : message.fields()) {
            writeBytes(field.getBytes(UTF_8));
        }
        writeBytes(message.body());
        flush();
    }

    Message receive() throws IOException {
        return receive(size -> {});
    }

    private Message receive(IntConsumer beforeBody) throws IOException {
        int count = readInt();
        var fields = new ArrayList<String>(count);
        for (int i = 0; i < count; i++) {
            fields.add(new String(readBytes(readInt()), UTF_8));
        }
        int size = readInt();
        beforeBody.accept(size);
        return new Message(fields, readBytes(size));
    }

    @Override
    public void close() {
        try (channel) {
            readable.close();
        } catch (IOException e) {
            // There is nothing left to say on it.
        }
    }

    private void writeInt(int value) throws IOException {
        if (out.remaining() < Integer.BYTES) {
            flush();
        }
        out.putInt(value);
    }

    private void writeBytes(byte[] bytes) throws IOException {
        writeInt(bytes.length);
        int done = 0;
        while (done < bytes.length) {
            if (!out.hasRemaining()) {
                flush();
            }
            int length = Math.min(out.remaining(), bytes.length - done);
            out.put(bytes, done, length);
            done += length;
        }
    }

    private void flush() throws IOException {
        out.flip();
        while (out.hasRemaining()) {
            if (channel.write(out) == 0) {
                try (var writable = Selector.open()) {
                    channel.register(writable, SelectionKey.OP_WRITE);
                    await(writable);
                }
            }
        }
        out.clear();
    }

    private int readInt() throws IOException {
        while (in.remaining() < Integer.BYTES) {
            fill();
        }
        return in.getInt();
    }

    private byte[] readBytes(int size) throws IOException {
        var bytes = new byte[size];
        int done = 0;
        while (done < bytes.length) {
            if (!in.hasRemaining()) {
                fill();
            }
            int length = Math.min(in.remaining(), bytes.length - done);
            in.get(bytes, done, length);
            done += length;
        }
        return bytes;
    }

    private void fill() throws IOException {
        await(readable);
        if (channel.read(in.compact()) < 0) {
            throw new EOFException();
        }
        in.flip();
    }

    private void await(Selector selector) throws IOException {
        long millis = 0;
        if (deadline != null) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new SocketTimeoutException();
            }
            millis = TimeUnit.NANOSECONDS.toMillis(left) + 1;
        }
        // With the flag set, the selector would not wait.
        Thread.interrupted();
        selector.select(key -> {}, millis);
    }
}
