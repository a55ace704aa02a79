package dev.pinion.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.InetAddresses;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;

/** The port that the user calls. It stays open while runtimes come and go behind it, so a reload refuses nobody. */
final class Door implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private static final InetAddress LOOPBACK = InetAddresses.forString(HOST);
    private static final int PATIENCE_MILLIS = 2000;

    private sealed interface State {}

    private record Open(int port) implements State {}

    private record Shut(String why) implements State {}

    private final ServerSocket server = new ServerSocket();

    /** Callers wait for the first load. */
    private final CompletableFuture<Void> decided = new CompletableFuture<>();

    private volatile State state = new Shut("Pinion has stopped.");

    Door(int port) throws IOException {
        try {
            server.bind(new InetSocketAddress(LOOPBACK, port), 1024);
        } catch (IOException | IllegalArgumentException e) {
            server.close();
            throw new Failure(
                    "Cannot listen on " + HOST + ":" + port + ": " + Failure.reason(e),
                    "Choose another port with --port; 0 takes a free one.");
        }
        Threads.start("door", this::accept);
    }

    static int freePort() throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(LOOPBACK, 0));
            return socket.getLocalPort();
        }
    }

    static boolean answers(int port) {
        try (var socket = new Socket(LOOPBACK, port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    String address() {
        return "http://" + HOST + ":" + server.getLocalPort();
    }

    void leadTo(int port) {
        state = new Open(port);
        decided.complete(null);
    }

    void refuse(String why) {
        state = new Shut(why);
        decided.complete(null);
    }

    @Override
    public void close() throws IOException {
        decided.complete(null);
        server.close();
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                var caller = server.accept();
                Threads.start("call", () -> serve(caller));
            } catch (IOException e) {
                // It was closed, or that caller has left.
            }
        }
    }

    private void serve(Socket caller) {
        decided.join();
        try (caller) {
            State tried;
            do {
                tried = state;
                if (tried instanceof Open open && forward(caller, open.port())) {
                    return;
                }
            } while (!tried.equals(state));
            answer(caller, tried instanceof Shut shut ? shut.why() : "The runtime has ended.");
        } catch (IOException e) {
            // The other side sees its connection end.
        }
    }

    /** False if nothing listens there, as when a reload has just replaced it. */
    private static boolean forward(Socket caller, int port) throws IOException {
        Socket runtime;
        try {
            runtime = new Socket(LOOPBACK, port);
        } catch (IOException e) {
            return false;
        }
        try (runtime) {
            runtime.setTcpNoDelay(true);
            caller.setTcpNoDelay(true);
            Threads.start("request", () -> send(caller, runtime));
            runtime.getInputStream().transferTo(caller.getOutputStream());
        }
        return true;
    }

    private static void send(Socket caller, Socket runtime) {
        try {
            try {
                caller.getInputStream().transferTo(runtime.getOutputStream());
            } finally {
                runtime.shutdownOutput();
            }
        } catch (IOException e) {
            // The thread that copies the answer closes both.
        }
    }

    private static void answer(Socket caller, String text) throws IOException {
        var body = text.strip() + "\n";
        var head =
                "HTTP/1.1 503 Service Unavailable\r\nContent-Type: text/plain; charset=utf-8\r\nConnection: close\r\n"
                        + "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n";
        caller.setSoTimeout(PATIENCE_MILLIS);
        if (caller.getInputStream().read() >= 0) {
            caller.getOutputStream().write((head + body).getBytes(UTF_8));
            caller.shutdownOutput();
            // Closing with the request unread would reset the connection, and lose the answer.
            caller.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
