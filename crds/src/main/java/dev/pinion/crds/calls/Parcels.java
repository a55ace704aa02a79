package dev.pinion.crds.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.util.Arrays;

/** A head as one line of JSON, and then a body as it is, so that a body can stream and does not grow. This is a stored format. */
public final class Parcels {
    private Parcels() {}

    public static byte[] pack(Object head, byte[] body) {
        var line = (Json.tree(head) + "\n").getBytes(UTF_8);
        var parcel = Arrays.copyOf(line, line.length + body.length);
        System.arraycopy(body, 0, parcel, line.length, body.length);
        return parcel;
    }

    /** Throws IllegalArgumentException, which quotes nothing: a head may hold credentials. */
    public static <T> T head(byte[] parcel, Class<T> type) {
        try {
            var head = Json.MAPPER.readValue(parcel, 0, headLength(parcel), type);
            if (head == null) {
                throw new IOException();
            }
            return head;
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("its first line is no " + type.getSimpleName());
        }
    }

    public static byte[] body(byte[] parcel) {
        return Arrays.copyOfRange(parcel, headLength(parcel), parcel.length);
    }

    /** With its line break. */
    public static int headLength(byte[] parcel) {
        for (int i = 0; i < parcel.length; i++) {
            if (parcel[i] == '\n') {
                return i + 1;
            }
        }
        return parcel.length;
    }
}
