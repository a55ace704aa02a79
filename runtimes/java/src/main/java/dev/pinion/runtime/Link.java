package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * One end of the socket between the supervisor and a worker. Any thread may send, and one receives. Messages that wait
 * together go out in one write.
 */
final class Link {
    /** An answer has the id of its question. */
    record Frame(int id, Message message) {}

    private static final int BUFFER_BYTES = 64 * 1024;

    private final SocketChannel channel;
    private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private final ByteBuffer out = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private final BlockingQueue<Frame> outbox = new LinkedBlockingQueue<>();
    // A thread of its own, since an interrupt of the thread that writes would close the channel.
    private final Thread writer;

    Link(SocketChannel channel) {
        this.channel = channel;
        writer = Threads.start("link", this::writeAll);
    }

    static Link connect(String socket) throws IOException {
        return new Link(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    }

    void send(int id, Message message) {
        outbox.add(new Frame(id, message));
    }

    Frame receive() throws IOException {
        int id = readInt();
        int count = readInt();
        var fields = new ArrayList<String>(count);
        for (int i = 0; i < count; i++) {
            fields.add(new String(readBytes(), UTF_8));
        }
        return new Frame(id, new Message(fields, readBytes()));
    }

    void close() {
        writer.interrupt();
        try {
            channel.close();
        } catch (IOException e) {
            // There is nothing left to say on it.
        }
    }

    private void writeAll() {
        try {
            while (true) {
                write(outbox.take());
                if (outbox.isEmpty()) {
                    flush();
                }
            }
        } catch (IOException | InterruptedException e) {
            // The receiving thread sees the end too, and deals with it.
        }
    }

    private void write(Frame frame) throws IOException {
        writeInt(frame.id());
        writeInt(frame.message().fields().size());
        for (var field : frame.message().fields()) {
            writeBytes(field.getBytes(UTF_8));
        }
        writeBytes(frame.message().body());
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
            channel.write(out);
        }
        out.clear();
    }

    private int readInt() throws IOException {
        while (in.remaining() < Integer.BYTES) {
            fill();
        }
        return in.getInt();
    }

    private byte[] readBytes() throws IOException {
        var bytes = new byte[readInt()];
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
        if (channel.read(in.compact()) < 0) {
            throw new EOFException();
        }
        in.flip();
    }
}
