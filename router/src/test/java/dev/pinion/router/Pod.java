package dev.pinion.router;

import io.vertx.core.net.SocketAddress;
import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.function.Executable;

/** A function's pod. A test either speaks for it, or lets it answer by itself. */
final class Pod implements Closeable {
    private final ServerSocket server = new ServerSocket();
    private final List<Wire> connections = new CopyOnWriteArrayList<>();

    Pod() throws IOException {
        server.setReceiveBufferSize(Rig.SOCKET_BUFFER);
        server.setSoTimeout((int) Rig.PATIENCE.toMillis());
        server.bind(Rig.loopback(0));
    }

    SocketAddress address() {
        return SocketAddress.inetSocketAddress(server.getLocalPort(), Rig.LOOPBACK);
    }

    /** The next connection that the router opens. */
    Wire accept() throws IOException {
        var connection = new Wire(server.accept());
        connections.add(connection);
        return connection;
    }

    /** The next connection, with its first request read. */
    Wire takeRequest() throws IOException {
        var connection = accept();
        connection.read();
        return connection;
    }

    /** Answers every request with this text, followed by the request's body. */
    Pod answering(String text) {
        connections.forEach(connection -> answer(connection, text));
        untilClosed(() -> answer(accept(), text));
        return this;
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (var connection : connections) {
            connection.close();
        }
    }

    private static void answer(Wire connection, String text) {
        untilClosed(() -> connection.ok(text + connection.read().body()));
    }

    private static void untilClosed(Executable step) {
        var unused = Rig.inBackground(() -> {
            while (true) {
                step.execute();
            }
        });
    }
}
