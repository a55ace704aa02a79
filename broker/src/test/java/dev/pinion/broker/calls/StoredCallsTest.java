package dev.pinion.broker.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.event.Event;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.calls.Parcels;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredCallsTest {
    @Test
    void anAnswerWithOver32KibOfHeadersIsCalledBackAsAFailure() {
        int room = (32 << 10) - Parcels.headLength(resultWithHeaderOf(0));

        assertThat(outcome(resultWithHeaderOf(room))).isEqualTo("200 done");
        assertThat(outcome(resultWithHeaderOf(room + 1)))
                .startsWith("502 The function answered 200")
                .contains("32 KiB of headers");
    }

    private static byte[] resultWithHeaderOf(int length) {
        var head = new Response.Head(200, List.of(new Header("Long", "x".repeat(length))), false, "");
        return StoredCalls.result(
                        Event.of("1", "/s", "t", new byte[0]),
                        "https://hooks.test/",
                        "fn.ns",
                        new Response(head, Buffer.buffer("done")),
                        Duration.ZERO)
                .data();
    }

    private static String outcome(byte[] result) {
        var status = StoredCalls.head(result, StoredCalls.ResultHead.class).headers().stream()
                .filter(header -> header.name().equals("X-Function-Status"))
                .findFirst()
                .orElseThrow();
        return status.value() + " " + new String(Parcels.body(result), UTF_8);
    }
}
