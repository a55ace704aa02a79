package dev.pinion.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.http.WebSocket;
import io.fabric8.kubernetes.client.http.WebSocketHandshakeException;
import io.fabric8.kubernetes.client.readiness.Readiness;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpClient;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;

/**
 * A loopback port that carries one connection to a pod, through the API server.
 *
 * <p>The client's own port-forward does not wait for a frame to leave before it sends the next, which the JDK's WebSocket
 * refuses, so it loses parts of a large body. It also reports a missing right only as a closed connection.
 */
public final class Tunnel implements AutoCloseable {
    private static final byte DATA = 0;
    private static final int FRAME = 32 * 1024;

    /** Each of the two channels, data and error, begins with a frame that holds the port's number. */
    private static final int GREETINGS = 2;

    private static final byte[] END = {};

    /** Holds one frame and the end at most, since the next frame is asked for when the last is written. */
    private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();

    private final WebSocket remote;
    private final ServerSocket local;
    private volatile boolean ended;
    private volatile Optional<String> error = Optional.empty();

    public Tunnel(KubernetesClient client, Pod pod, int port) throws IOException {
        var namespace = pod.getMetadata().getNamespace();
        var uri = ApiPaths.ofPod(client, pod, "portforward?ports=" + port);
        try {
            remote = client.getHttpClient()
                    .newWebSocketBuilder()
                    .uri(uri)
                    .subprotocol("v4.channel.k8s.io")
                    .buildAsync(new Receiver())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof WebSocketHandshakeException refusal) {
                int code = refusal.getResponse().code();
                throw Failure.ofAnswer(
                        code,
                        "cannot get and create pods/portforward in the namespace \"" + namespace + "\" (HTTP " + code
                                + ")");
            }
            throw new IOException(e.getCause());
        }
        local = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        Threads.start("tunnel in", this::serve);
    }

    /** The first that is ready and not on its way out. */
    public static Optional<Pod> target(List<Pod> pods) {
        return pods.stream()
                .filter(pod -> Readiness.isPodReady(pod) && !pod.isMarkedForDeletion())
                .findFirst();
    }

    /** A client for {@link #address}, which no proxy could reach. */
    public static HttpClient httpClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
    }

    public String address() {
        return local.getInetAddress().getHostAddress() + ":" + local.getLocalPort();
    }

    /** Why the far end broke the connection, if it said. */
    public Optional<String> error() {
        return error;
    }

    @Override
    public void close() throws IOException {
        end();
        remote.sendClose(1000, "");
        local.close();
    }

    private void serve() {
        try (var socket = local.accept()) {
            local.close();
            Threads.start("tunnel out", () -> send(socket));
            int count = 0;
            for (var frame = received.take(); frame.length > 0; frame = received.take()) {
                if (++count > GREETINGS) {
                    if (frame[0] != DATA) {
                        error = Optional.of(new String(frame, 1, frame.length - 1, UTF_8));
                        return;
                    }
                    socket.getOutputStream().write(frame, 1, frame.length - 1);
                }
                remote.request();
            }
        } catch (IOException | InterruptedException e) {
            end(); // The caller has left.
        }
    }

    private void send(Socket socket) {
        var frame = new byte[FRAME];
        frame[0] = DATA;
        try {
            var in = socket.getInputStream();
            for (int length = in.read(frame, 1, FRAME - 1); length >= 0; length = in.read(frame, 1, FRAME - 1)) {
                if (!remote.send(ByteBuffer.wrap(frame, 0, length + 1))) {
                    break;
                }
                // The client offers no signal for a frame that has left.
                while (remote.queueSize() > 0 && !ended) {
                    LockSupport.parkNanos(200_000);
                }
            }
        } catch (IOException e) {
            end(); // The caller has left.
        }
    }

    private void end() {
        ended = true;
        received.add(END);
    }

    private final class Receiver implements WebSocket.Listener {
        @Override
        public void onMessage(WebSocket socket, ByteBuffer message) {
            var frame = new byte[message.remaining()];
            message.get(frame);
            received.add(frame);
        }

        @Override
        public void onClose(WebSocket socket, int code, String reason) {
            end();
        }

        @Override
        public void onError(WebSocket socket, Throwable cause) {
            error = Optional.of(Failure.reason(cause));
            end();
        }
    }
}
