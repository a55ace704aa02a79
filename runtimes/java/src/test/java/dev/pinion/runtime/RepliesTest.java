package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.kubeless.Response;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
    record Order(long id, Instant placed, Optional<String> note, Optional<String> coupon) {}

    @Test
    void aRecordMayHoldTheJdksOwnTypes() {
        assertThat(body(new Order(7, Instant.EPOCH, Optional.of("<b>"), Optional.empty())))
                .isEqualTo("{\"id\":7,\"placed\":\"1970-01-01T00:00:00Z\",\"note\":\"<b>\",\"coupon\":null}");
    }

    @Test
    void aMapNeedNotHaveTextKeys() {
        assertThat(body(new TreeMap<>(Map.of(1, "one")))).isEqualTo("{\"1\":\"one\"}");
    }

    @Test
    void textInAJsonCloudEventIsAJsonString() {
        assertThat(body(Map.of("specversion", "1.0", "type", "t", "datacontenttype", "application/json", "data", "a")))
                .isEqualTo("\"a\"");
    }

    // The server keeps the low byte of a character, which for the second is a line feed.
    @ParameterizedTest
    @ValueSource(strings = {"a\r\nSet-Cookie: b", "aĊSet-Cookie: b"})
    void aHeaderCannotStartAnother(String value) {
        var response = new Response();
        response.headers.put("X-Note", value);

        assertThatIllegalArgumentException().isThrownBy(() -> Replies.from("", response, "f"));
    }

    @Test
    void theHandlerCannotFrameTheBody() {
        var response = new Response();
        response.headers.putAll(Map.of("content-length", "1", "transfer-encoding", "chunked"));

        assertThat(Replies.from("text", response, "f").headers()).containsOnlyKeys("Content-Type");
    }

    private static String body(Object value) {
        return new String(Replies.from(value, new Response(), "f").body(), UTF_8);
    }
}
