package dev.pinion.broker.calls;

import dev.pinion.crds.calls.Header;
import dev.pinion.crds.calls.Parcels;
import io.fabric8.generator.annotation.Required;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a {@link Trip}. */
public record Response(Head head, Buffer body) {
    /**
     * All but the body.
     *
     * @param status 0 if there was no answer, and then {@code failure} says why
     * @param cut whether the body was longer than the trip asked for
     */
    public record Head(
            int status,
            List<Header> headers,
            boolean cut,
            @Required String failure) {}

    static Response none(String why) {
        return new Response(new Head(0, List.of(), false, why), Buffer.buffer());
    }

    static Response text(int status, String text) {
        var type = new Header("Content-Type", "text/plain; charset=utf-8");
        return new Response(new Head(status, List.of(type), false, ""), Buffer.buffer(text + "\n"));
    }

    static Response unpack(byte[] parcel) {
        return new Response(Parcels.head(parcel, Head.class), Buffer.buffer(Parcels.body(parcel)));
    }

    /** For the broker on whose behalf the trip was made. */
    public byte[] pack() {
        return Parcels.pack(head, body.getBytes());
    }

    public int status() {
        return head.status();
    }

    public String failure() {
        return head.failure();
    }

    public @Nullable String header(String name) {
        return head.headers().stream()
                .filter(header -> header.name().equalsIgnoreCase(name))
                .map(Header::value)
                .findFirst()
                .orElse(null);
    }
}
