package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import dev.pinion.router.pods.PodState;
import dev.pinion.router.scaling.Peers;
import dev.pinion.router.scaling.Step;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** grpc-java in KEDA's place. */
class KedaTriggerTest {
    private static final String UNDER_KEDA = "scaledBy: KEDA, kedaKey: key, scaling: {target: 1, idleSeconds: 1}";

    @RegisterExtension
    final Rig rig = new Rig();

    private ManagedChannel channel;

    @BeforeEach
    void connect() throws IOException {
        channel = NettyChannelBuilder.forAddress(Rig.loopback(rig.ports.keda()))
                .usePlaintext()
                .build();
        rig.setWorkload(UNDER_KEDA, 0, List.of());
    }

    @AfterEach
    void disconnect() {
        channel.shutdownNow();
    }

    private static UnknownFieldSet reference(String key) {
        return UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(1, ByteString.copyFromUtf8("scaler"))
                .mergeLengthDelimitedField(2, ByteString.copyFromUtf8("team"))
                .mergeLengthDelimitedField(3, pair("workload", "app"))
                .mergeLengthDelimitedField(3, pair("key", key))
                .build();
    }

    private static ByteString pair(String name, String value) {
        return UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(1, ByteString.copyFromUtf8(name))
                .mergeLengthDelimitedField(2, ByteString.copyFromUtf8(value))
                .build()
                .toByteString();
    }

    /** In its frame it has this many bytes. */
    private static UnknownFieldSet padded(int bytes) {
        int overhead = 5 + 3; // The frame's header, and the field's tag and length.
        var padding = new byte[bytes - overhead - reference("key").getSerializedSize()];
        return reference("key").toBuilder()
                .mergeLengthDelimitedField(15, ByteString.copyFrom(padding))
                .build();
    }

    private ClientCall<UnknownFieldSet, UnknownFieldSet> newCall(String method) {
        var descriptor = MethodDescriptor.newBuilder(new Fields(), new Fields())
                .setFullMethodName("externalscaler.ExternalScaler/" + method)
                .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
                .build();
        return channel.newCall(
                descriptor, CallOptions.DEFAULT.withDeadlineAfter(Rig.PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }

    private Iterator<UnknownFieldSet> call(String method, UnknownFieldSet request) {
        return ClientCalls.blockingServerStreamingCall(newCall(method), request);
    }

    private boolean isActive(String key) {
        return call("IsActive", reference(key))
                .next()
                .getField(1)
                .getVarintList()
                .equals(List.of(1L));
    }

    private long number(String method, UnknownFieldSet request) throws IOException {
        var metric = UnknownFieldSet.parseFrom(call(method, request)
                .next()
                .getField(1)
                .getLengthDelimitedList()
                .get(0));
        return metric.getField(2).getVarintList().get(0);
    }

    private long pods() throws IOException {
        return number(
                "GetMetrics",
                UnknownFieldSet.newBuilder()
                        .mergeLengthDelimitedField(1, reference("key").toByteString())
                        .build());
    }

    @Test
    void aRequestForASleepingFunctionIsPushedToKedaAndTheRouterDoesNotScale() throws IOException {
        var pushes = call("StreamIsActive", reference("key"));
        assertThat(isActive("key")).isFalse();

        var client = rig.connect().request("GET /");

        assertThat(pushes.next().getField(1).getVarintList()).containsExactly(1L);
        assertThat(isActive("key")).isTrue();
        assertThat(isActive("guess")).as("a stranger learns nothing").isFalse();

        rig.setWorkload(
                UNDER_KEDA, 1, Workloads.ready(rig.pod.answering("hello").address()));
        assertThat(client.read().body()).isEqualTo("hello");
        Rig.await().until(() -> !isActive("key"));
        assertThat(rig.steps).isEmpty();
    }

    @Test
    void theMetricIsTheNumberOfPodsThatTheLoadNeeds() throws IOException {
        for (int i = 0; i < 3; i++) {
            rig.connect().request("GET /");
        }

        Rig.await().until(() -> pods() == 3);
        assertThat(number("GetMetricSpec", reference("key"))).isEqualTo(1);
    }

    @Test
    void aPodThatTheRouterHadBegunToDrainServesAgainUnderKeda() {
        rig.setWorkload(UNDER_KEDA, 1, List.of(new PodState("a", rig.pod.address(), true, PodState.Mark.DRAINING)));
        rig.router.setPeers(new Peers("self", List.of(rig.asPeer("self"))));

        Rig.await()
                .untilAsserted(() -> assertThat(rig.steps).contains(new Step(1, Map.of("a", PodState.Mark.SERVING))));
    }

    @Test
    void whileKedaIsInDoubtTheRouterWakesTheFunction() throws IOException {
        rig.setWorkload(UNDER_KEDA.replace("KEDA", "KEDA_IN_DOUBT"), 0, List.of());

        rig.connect().request("GET /");

        Rig.await().untilAsserted(() -> assertThat(rig.steps).contains(new Step(1, Map.of())));
    }

    @Test
    void aStreamEndsWellWhenTheRouterLeavesAndAStrangerGetsNone() {
        rig.setWorkload("scaledBy: KEDA, kedaKey: key", 1, Workloads.ready(rig.pod.address()));
        assertThatThrownBy(() -> call("StreamIsActive", reference("guess")).next())
                .hasMessageContaining("NOT_FOUND");
        var pushes = call("StreamIsActive", reference("key"));
        pushes.next();

        var unused = rig.drain(Duration.ZERO, Duration.ZERO);

        assertThat(pushes.hasNext()).isFalse();
    }

    @Test
    void anUnknownMethodIsRefused() {
        assertThatThrownBy(() -> call("StreamMetricSpec", reference("key")).next())
                .extracting(error -> Status.fromThrowable(error).getCode())
                .isEqualTo(Status.Code.UNIMPLEMENTED);
    }

    @Test
    void aCallOfOverFourKibibytesIsRefusedBeforeItEnds() {
        assertThat(call("IsActive", padded(4096)).hasNext()).isTrue();

        var closed = new CompletableFuture<Status.Code>();
        var unended = newCall("IsActive");
        unended.start(
                new ClientCall.Listener<>() {
                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        closed.complete(status.getCode());
                    }
                },
                new Metadata());
        unended.sendMessage(padded(4097));

        assertThat(closed).succeedsWithin(Rig.PATIENCE).isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
    }

    @Test
    void aNinthStreamIsRefusedUntilOneHasEnded() {
        rig.setWorkload("scaledBy: KEDA, kedaKey: key", 1, Workloads.ready(rig.pod.address()));
        var first = newCall("StreamIsActive");
        ClientCalls.blockingServerStreamingCall(first, reference("key")).next();
        for (int i = 1; i < 8; i++) {
            call("StreamIsActive", reference("key")).next();
        }

        assertThatThrownBy(() -> call("StreamIsActive", reference("key")).next())
                .hasMessageContaining("RESOURCE_EXHAUSTED");

        first.cancel("no longer needed", null);
        assertThat(call("StreamIsActive", reference("key")).hasNext()).isTrue();
    }

    private static final class Fields implements MethodDescriptor.Marshaller<UnknownFieldSet> {
        @Override
        public InputStream stream(UnknownFieldSet message) {
            return message.toByteString().newInput();
        }

        @Override
        public UnknownFieldSet parse(InputStream stream) {
            try {
                return UnknownFieldSet.parseFrom(stream);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
