package dev.pinion.router.scaling;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import dev.pinion.crds.version.ServingPolicy;
import io.vertx.core.buffer.Buffer;
import java.util.HashMap;

/** The messages of KEDA's {@code externalscaler.proto}, in gRPC's frames. They are too few to generate code for. */
final class KedaMessages {
    private static final int FRAME_HEADER = 5;
    private static final String METRIC = "pods";

    /** Which workload KEDA asks about, from the trigger's metadata. */
    record Subject(String workloadKey, String kedaKey) {}

    private KedaMessages() {}

    /** From a {@code ScaledObjectRef}. */
    static Subject subject(Buffer frame) throws InvalidProtocolBufferException {
        return subject(unframe(frame));
    }

    /** From a {@code GetMetricsRequest}. */
    static Subject subjectOfMetrics(Buffer frame) throws InvalidProtocolBufferException {
        return subject(UnknownFieldSet.parseFrom(bytes(unframe(frame), 1)));
    }

    static Buffer isActive(boolean active) {
        return frame(
                UnknownFieldSet.newBuilder().mergeVarintField(1, active ? 1 : 0).build());
    }

    /** A metric's target and its value have the same form: a list of a name and a number. */
    static Buffer metric(int number) {
        var metric = UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(1, ByteString.copyFromUtf8(METRIC))
                .mergeVarintField(2, number)
                .build();
        return frame(UnknownFieldSet.newBuilder()
                .mergeLengthDelimitedField(1, metric.toByteString())
                .build());
    }

    private static Subject subject(UnknownFieldSet reference) throws InvalidProtocolBufferException {
        var metadata = new HashMap<String, String>();
        for (var encoded : reference.getField(3).getLengthDelimitedList()) {
            var entry = UnknownFieldSet.parseFrom(encoded);
            metadata.put(bytes(entry, 1).toStringUtf8(), bytes(entry, 2).toStringUtf8());
        }
        return new Subject(
                bytes(reference, 2).toStringUtf8() + "/" + metadata.getOrDefault(ServingPolicy.KEDA_WORKLOAD, ""),
                metadata.getOrDefault(ServingPolicy.KEDA_KEY, ""));
    }

    private static ByteString bytes(UnknownFieldSet message, int field) {
        return message.getField(field).getLengthDelimitedList().stream()
                .findFirst()
                .orElse(ByteString.EMPTY);
    }

    private static UnknownFieldSet unframe(Buffer frame) throws InvalidProtocolBufferException {
        if (frame.length() < FRAME_HEADER
                || frame.getByte(0) != 0
                || frame.getInt(1) != frame.length() - FRAME_HEADER) {
            throw new InvalidProtocolBufferException("Not one uncompressed message.");
        }
        return UnknownFieldSet.parseFrom(frame.getBytes(FRAME_HEADER, frame.length()));
    }

    private static Buffer frame(UnknownFieldSet message) {
        return Buffer.buffer()
                .appendByte((byte) 0)
                .appendInt(message.getSerializedSize())
                .appendBytes(message.toByteArray());
    }
}
