package dev.pinion.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.filter.Arrival;
import dev.pinion.broker.filter.Selector;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Selection;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input far past a limit, on which work that grew with it would outlast the time-out or overflow the stack. */
@Timeout(30)
class LimitsTest {
    private static final String HEAD = "{\"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/s\", \"type\": \"t\"";

    static Stream<Arguments> events() {
        return Stream.of(
                Arguments.of(HEAD + ", \"data\": " + "[".repeat(1_000_000) + "}", "nesting depth"),
                Arguments.of(HEAD + ", \"data\": \"" + "a".repeat(1_000_000) + "\"}", "may have 1000000 bytes"),
                Arguments.of(HEAD + ", \"subject\": \"" + "a".repeat(1_000_000) + "\"}", "may have 4000 characters"),
                Arguments.of("[" + (HEAD + "},").repeat(50_000) + "]", "1000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("events")
    void anEventIsRefused(String body, String cause) {
        var headers = MultiMap.caseInsensitiveMultiMap()
                .set(
                        "Content-Type",
                        body.startsWith("[") ? "application/cloudevents-batch+json" : "application/cloudevents+json");

        assertThatThrownBy(() -> HttpBinding.read(headers, body.getBytes(UTF_8)).forEach(Event::storable))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    static Stream<Arguments> selections() {
        var any = "{\"exact\": {\"a\": \"b\"}}";
        return Stream.of(
                Arguments.of(
                        "\"filters\": [" + "{\"not\": ".repeat(200) + any + "}".repeat(200) + "]", "nested 16 deep"),
                Arguments.of("\"filters\": [{\"any\": [" + (any + ",").repeat(10_000) + any + "]}]", "1 to 64 filters"),
                Arguments.of("\"filters\": [{\"cesql\": \"" + "(".repeat(100_000) + "\"}]", "at most 2000 characters"),
                Arguments.of(
                        "\"condition\": \"" + "(".repeat(20_000) + "true" + ")".repeat(20_000) + "\"", "condition"),
                Arguments.of("\"condition\": \"" + "true || ".repeat(50_000) + "true\"", "condition"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("selections")
    void aFilterIsRefused(String selection, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selector(selection))
                .withMessageContaining(cause);
    }

    @Test
    void aConditionGivesUpOnLongLoopsAndDeepData() throws IOException {
        var cubic = selector("\"condition\": \"data.all(a, data.all(b, data.all(c, a == b)))\"");

        assertThat(cubic.selects(arrival("[1, 1]"))).isTrue();
        assertThat(cubic.selects(arrival("[" + "1,".repeat(100_000) + "1]"))).isFalse();
        assertThat(cubic.selects(arrival("[".repeat(400_000) + "]".repeat(400_000))))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event.id.matches('1|a{900}')",
                "matches(event.id, '1|a{900}')",
                "event.id.matches(data.pattern)",
                "matches(event.id, data.pattern)"
            })
    void aRegularExpressionWithinItsStepsIsUsed(String condition) throws IOException {
        assertThat(selector("\"condition\": \"" + condition + "\"").selects(arrival("{\"pattern\": \"1|a{900}\"}")))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|a{1000}", "1|((a{1000}){1000}){1000}", "1|(?i)\u1c80"})
    void aCostlyRegularExpressionIsRefusedOrIfItComesWithTheEventIsFalse(String pattern) throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> selector("\"condition\": \"[1].all(n, event.id.matches('" + pattern + "'))\""))
                .withMessageContaining("a regular expression cannot be used");
        assertThat(selector("\"condition\": \"event.id.matches(data.pattern)\"")
                        .selects(arrival("{\"pattern\": \"" + pattern + "\"}")))
                .isFalse();
    }

    private static Arrival arrival(String data) {
        return new Arrival(Event.of("1", "/s", "t", data.getBytes(UTF_8)), "", 0, Map.of());
    }

    private static Selector selector(String members) throws IOException {
        return Selector.of(Json.MAPPER.readValue("{" + members + "}", Selection.class));
    }
}
