package dev.pinion.router;

import static dev.pinion.router.Rig.await;
import static dev.pinion.router.Rig.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.table.Door;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.SocketAddress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** grpc-java on both sides of the router. On the wire, the four kinds of call differ only in who sends how much. */
class GrpcTest {
    private static final int WINDOW = 64 * 1024;
    private static final String LARGE = "x".repeat(16 * 1024);
    /** Far more than the windows and queues between the two ends hold. */
    private static final int TOO_MANY = 400;

    private static final Metadata.Key<String> TAG = Metadata.Key.of("x-tag", Metadata.ASCII_STRING_MARSHALLER);
    private static final MethodDescriptor<String, String> TALK = MethodDescriptor.newBuilder(new Text(), new Text())
            .setFullMethodName("test.Chat/Talk")
            .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
            .build();

    @RegisterExtension
    final Rig rig = new Rig();

    private final BlockingQueue<Callee> arrivals = new LinkedBlockingQueue<>();
    private Server server;
    private ManagedChannel channel;

    @BeforeEach
    void start() throws IOException {
        server = NettyServerBuilder.forAddress(Rig.loopback(0))
                .flowControlWindow(WINDOW)
                .addService(ServerServiceDefinition.builder("test.Chat")
                        .addMethod(TALK, (call, headers) -> {
                            var callee = new Callee(call, headers);
                            arrivals.add(callee);
                            return callee;
                        })
                        .build())
                .build()
                .start();
        rig.setPods("app", SocketAddress.inetSocketAddress(server.getPort(), Rig.LOOPBACK));
        channel = NettyChannelBuilder.forAddress(Rig.loopback(rig.uri().getPort()))
                .overrideAuthority(Rig.HOST + ":80")
                .flowControlWindow(WINDOW)
                .usePlaintext()
                .disableRetry()
                .build();
    }

    @AfterEach
    void stop() {
        channel.shutdownNow();
        server.shutdownNow();
    }

    @Test
    void aUnaryCallKeepsItsAuthorityMetadataAndTrailers() throws Exception {
        var client = new Caller().reading();
        client.call.sendMessage("ping");
        client.call.halfClose();

        var pod = next(arrivals).reading();
        assertThat(pod.call.getAuthority()).isEqualTo("app.test:80");
        assertThat(pod.headers.get(TAG)).isEqualTo("request");
        assertThat(next(pod.messages)).isEqualTo("ping");
        get(pod.halfClosed);
        pod.call.sendHeaders(tag("head"));
        pod.call.sendMessage("pong");
        pod.call.close(Status.OK, tag("trailer"));

        assertThat(client.status()).isEqualTo(Status.Code.OK);
        assertThat(get(client.head).get(TAG)).isEqualTo("head");
        assertThat(client.messages).containsExactly("pong");
        assertThat(client.trailers.get(TAG)).isEqualTo("trailer");
    }

    @Test
    void bothHeadsPassBeforeAnyMessageAndThenBothSidesTakeTurns() throws Exception {
        var talk = talk().reading();

        talk.exchange();
        talk.exchange();
        talk.finish();
    }

    @Test
    void aTrailersOnlyAnswerStaysOneFrame() throws Exception {
        var client = new Caller();
        client.call.halfClose();
        next(arrivals).call.close(Status.NOT_FOUND.withDescription("größer"), tag("trailer"));

        assertThat(client.status()).isEqualTo(Status.Code.NOT_FOUND);
        assertThat(get(client.closed).getDescription()).isEqualTo("größer");
        assertThat(client.trailers.get(TAG)).isEqualTo("trailer");
        assertThat(client.head).isNotDone();
    }

    @Test
    void theClientCancelsOneCallAndNoOther() throws Exception {
        var kept = talk().reading();
        var cancelled = talkBeside(kept);

        cancelled.client.call.cancel("no longer needed", null);
        get(cancelled.pod.cancelled);
        rig.awaitInFlight(1);
        kept.finish();
    }

    @Test
    void thePodCancelsOneCallAndNoOther() throws Exception {
        var kept = talk().reading();
        var cancelled = talkBeside(kept).reading();

        // A message above grpc-java's limit makes the server reset the stream.
        cancelled.client.call.sendMessage("x".repeat(5 << 20));
        assertThat(cancelled.client.status()).isIn(Status.Code.CANCELLED, Status.Code.RESOURCE_EXHAUSTED);
        rig.awaitInFlight(1);
        kept.finish();
    }

    @Test
    void anEarlyAnswerEndsOneCallAndNoOther() throws Exception {
        var kept = talk().reading();
        var refused = talkBeside(kept);
        fill(refused.client.call::isReady, () -> refused.client.call.sendMessage(LARGE), kept);

        refused.pod.call.close(Status.PERMISSION_DENIED, new Metadata());
        assertThat(refused.client.status()).isEqualTo(Status.Code.PERMISSION_DENIED);
        rig.awaitInFlight(1);
        talkBeside(kept).reading().finish();
        kept.finish();
    }

    @Test
    void aSlowClientHoldsBackOneServerStreamAndNoOther() throws Exception {
        var kept = talk().reading();
        var slow = talkBeside(kept);
        slow.client.call.halfClose();

        int sent = fill(slow.pod.call::isReady, () -> slow.pod.call.sendMessage(LARGE), kept);
        slow.pod.call.close(Status.OK, new Metadata());
        assertThat(slow.client.reading().status()).isEqualTo(Status.Code.OK);
        assertThat(slow.client.messages).hasSize(sent).containsOnly(LARGE);
        talkBeside(kept).reading().finish();
        kept.finish();
    }

    @Test
    void aSlowPodHoldsBackOneClientStreamAndNoOther() throws Exception {
        var kept = talk().reading();
        var slow = talkBeside(kept);

        int sent = fill(slow.client.call::isReady, () -> slow.client.call.sendMessage(LARGE), kept);
        slow.client.call.halfClose();
        get(slow.pod.reading().halfClosed);
        assertThat(slow.pod.messages).hasSize(sent).containsOnly(LARGE);
        kept.finish();
    }

    @Test
    void aCallOutlivesTheGracefulShutdownOfPodAndRouter() throws Exception {
        var talk = talk().reading();

        server.shutdown();
        var drained = rig.drain(Duration.ZERO, Rig.PATIENCE);
        rig.awaitClosed(Door.HTTP);
        talk.finish();
        get(drained);
    }

    @Test
    void withNoPodTheCallIsUnavailable() throws Exception {
        rig.setHopelessPods(rig.deadPod());

        var client = new Caller();
        assertThat(client.status()).isEqualTo(Status.Code.UNAVAILABLE);
        assertThat(get(client.closed).getDescription()).isEqualTo("The function has no pod that takes requests.");
    }

    @Test
    void aPodThatSpeaksOnlyHttp1IsUnavailable() throws Exception {
        rig.setPods("app", rig.pod.address());

        var client = new Caller();
        var unused = Rig.inBackground(() -> {
            while (true) {
                rig.pod.accept().respond(400, "Content-Length: 0").close();
            }
        });
        assertThat(client.status()).isEqualTo(Status.Code.UNAVAILABLE);
    }

    @Test
    void aPodThatNeverGreetsIsUnavailable() throws Exception {
        rig.setPods("app", rig.pod.address());

        assertThat(new Caller().status()).isEqualTo(Status.Code.UNAVAILABLE);
    }

    @Test
    void grpcWebIsPlainHttp() throws Exception {
        rig.setPods("app", rig.pod.answering("").address());

        var request = rig.http2(HttpMethod.POST, "/").putHeader("content-type", "application/grpc-web+proto");
        assertThat(result(request.send("hi")).headers().names()).containsExactly("content-length");
    }

    /** Sends until the sender stays blocked over many round trips of another call, which shows that one to be free. */
    private static int fill(BooleanSupplier ready, Runnable send, Talk other) throws Exception {
        int sent = 0;
        for (int blocked = 0; blocked < 20; blocked++) {
            while (ready.getAsBoolean()) {
                send.run();
                assertThat(++sent).as("messages taken while none was read").isLessThan(TOO_MANY);
                blocked = 0;
            }
            other.exchange();
        }
        return sent;
    }

    private Talk talk() throws Exception {
        var client = new Caller();
        var pod = next(arrivals);
        pod.call.sendHeaders(new Metadata());
        get(client.head);
        await().until(client.call::isReady);
        return new Talk(client, pod);
    }

    private Talk talkBeside(Talk other) throws Exception {
        var talk = talk();
        assertThat(talk.pod.call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR))
                .as("the connection to the pod")
                .isEqualTo(other.pod.call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR));
        return talk;
    }

    private static Metadata tag(String value) {
        var metadata = new Metadata();
        metadata.put(TAG, value);
        return metadata;
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        var next = queue.poll(Rig.PATIENCE.toSeconds(), SECONDS);
        assertThat(next).as("the next to arrive").isNotNull();
        return next;
    }

    private static <T> T get(CompletableFuture<T> future) throws Exception {
        return future.get(Rig.PATIENCE.toSeconds(), SECONDS);
    }

    /** Both ends of a call whose heads have passed. */
    private record Talk(Caller client, Callee pod) {
        Talk reading() {
            client.reading();
            pod.reading();
            return this;
        }

        void exchange() throws Exception {
            pod.call.sendMessage("ping");
            assertThat(next(client.messages)).isEqualTo("ping");
            client.call.sendMessage("pong");
            assertThat(next(pod.messages)).isEqualTo("pong");
        }

        void finish() throws Exception {
            exchange();
            client.call.halfClose();
            get(pod.halfClosed);
            pod.call.close(Status.OK, new Metadata());
            assertThat(client.status()).isEqualTo(Status.Code.OK);
        }
    }

    private final class Caller extends ClientCall.Listener<String> {
        final ClientCall<String, String> call = channel.newCall(TALK, CallOptions.DEFAULT);
        final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
        final CompletableFuture<Metadata> head = new CompletableFuture<>();
        final CompletableFuture<Status> closed = new CompletableFuture<>();
        volatile Metadata trailers;

        Caller() {
            call.start(this, tag("request"));
        }

        Caller reading() {
            call.request(Integer.MAX_VALUE);
            return this;
        }

        Status.Code status() throws Exception {
            return get(closed).getCode();
        }

        @Override
        public void onHeaders(Metadata headers) {
            head.complete(headers);
        }

        @Override
        public void onMessage(String message) {
            messages.add(message);
        }

        @Override
        public void onClose(Status status, Metadata trailers) {
            this.trailers = trailers;
            closed.complete(status);
        }
    }

    private static final class Callee extends ServerCall.Listener<String> {
        final ServerCall<String, String> call;
        final Metadata headers;
        final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
        final CompletableFuture<Void> halfClosed = new CompletableFuture<>();
        final CompletableFuture<Void> cancelled = new CompletableFuture<>();

        Callee(ServerCall<String, String> call, Metadata headers) {
            this.call = call;
            this.headers = headers;
        }

        Callee reading() {
            call.request(Integer.MAX_VALUE);
            return this;
        }

        @Override
        public void onMessage(String message) {
            messages.add(message);
        }

        @Override
        public void onHalfClose() {
            halfClosed.complete(null);
        }

        @Override
        public void onCancel() {
            cancelled.complete(null);
        }
    }

    private static final class Text implements MethodDescriptor.Marshaller<String> {
        @Override
        public InputStream stream(String text) {
            return new ByteArrayInputStream(text.getBytes(UTF_8));
        }

        @Override
        public String parse(InputStream bytes) {
            try {
                return new String(bytes.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
