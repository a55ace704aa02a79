package dev.pinion.router;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;

/** Either end of an HTTP/1 connection, by hand, since a library would tidy up what the tests need to see. */
final class Wire implements Closeable {
    private final Socket socket;
    private final InputStream in;

    /** A request or a response, up to its body. */
    record Head(String line, List<String> headers) {
        int status() {
            return Integer.parseInt(line.split(" ", -1)[1]);
        }

        List<String> values(String name) {
            return headers.stream()
                    .filter(header -> header.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                    .map(header -> header.substring(name.length() + 1).strip())
                    .toList();
        }
    }

    record Message(Head head, String body) {
        int status() {
            return head.status();
        }
    }

    Wire(Socket socket) throws IOException {
        this.socket = socket;
        socket.setSoTimeout((int) Rig.PATIENCE.toMillis());
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    InputStream in() {
        return in;
    }

    OutputStream out() throws IOException {
        return socket.getOutputStream();
    }

    Wire send(String text) throws IOException {
        out().write(text.getBytes(UTF_8));
        return this;
    }

    Wire sendHead(String line, String... headers) throws IOException {
        var head = new StringBuilder(line).append("\r\n");
        for (var header : headers) {
            head.append(header).append("\r\n");
        }
        return send(head + "\r\n");
    }

    /** Sends the head of an HTTP/1.1 request for the rig's host. */
    Wire request(String methodAndTarget, String... headers) throws IOException {
        return sendHead(methodAndTarget + " HTTP/1.1\r\nHost: " + Rig.HOST, headers);
    }

    Wire respond(int status, String... headers) throws IOException {
        return sendHead("HTTP/1.1 " + status + " Status", headers);
    }

    Wire ok(String body) throws IOException {
        return respond(200, "Content-Length: " + body.length()).send(body);
    }

    /** An empty chunk ends the body. */
    Wire sendChunk(String text) throws IOException {
        return send(Integer.toHexString(text.length()) + "\r\n" + text + "\r\n");
    }

    Head readHead() throws IOException {
        return new Head(readLine(), readFields());
    }

    /** Reads a head and the body that it announces. */
    Message read() throws IOException {
        var head = readHead();
        var length = head.values("Content-Length");
        if (!length.isEmpty()) {
            return new Message(head, read(Integer.parseInt(length.get(0))));
        }
        return new Message(head, head.values("Transfer-Encoding").isEmpty() ? "" : readChunks());
    }

    String read(int length) throws IOException {
        var bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return new String(bytes, UTF_8);
    }

    /** After the last chunk, which is empty, the trailers are still to be read. */
    String readChunk() throws IOException {
        var chunk = read(Integer.parseInt(readLine(), 16));
        if (!chunk.isEmpty()) {
            readLine();
        }
        return chunk;
    }

    String readChunks() throws IOException {
        var body = new StringBuilder();
        for (var chunk = readChunk(); !chunk.isEmpty(); chunk = readChunk()) {
            body.append(chunk);
        }
        readFields();
        return body.toString();
    }

    List<String> readFields() throws IOException {
        var fields = new ArrayList<String>();
        for (var line = readLine(); !line.isEmpty(); line = readLine()) {
            fields.add(line);
        }
        return fields;
    }

    /** Fails unless the other end closes or resets the connection. */
    String readUntilClosed() throws IOException {
        var rest = new ByteArrayOutputStream();
        try {
            in.transferTo(rest);
        } catch (SocketException reset) {
            // A reset closes it too.
        }
        return rest.toString(UTF_8);
    }

    Wire closeOutput() throws IOException {
        socket.shutdownOutput();
        return this;
    }

    /** Goes away as a killed process does. */
    void reset() throws IOException {
        socket.setSoLinger(true, 0);
        close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String readLine() throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.write(next);
        }
        return line.toString(UTF_8).stripTrailing();
    }
}
