package dev.pinion.broker.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.MultiMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpBindingTest {
    private static final String REQUIRED =
            "\"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/s\", \"type\": \"t\"";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a%20b%E2%82%AC   | a b€
            a%e2%82%ac%41    | a€A
            "a \\"b\\""      | a "b"
            100% a+b %z1 %2  | 100% a+b %z1 %2
            %2520            | %20
            Ã©               | é
            é                | é
            """)
    void decodesAHeaderOnceAndBearsWithSendersThatEncodeNothing(String header, String value) {
        assertThat(HeaderText.decode(header)).isEqualTo(value);
        assertThat(HeaderText.decode(HeaderText.encode(value))).isEqualTo(value);
    }

    @Test
    void writesAttributesAsHeaders() {
        var headers = MultiMap.caseInsensitiveMultiMap();
        HttpBinding.write(
                structured(
                        "\"subject\": \"a b€😀\\n\", \"n\": 7, \"time\": \"2026-01-31T12:00:00.120+01:00\", \"data\": 1"),
                headers);
        assertThat(Stream.of("ce-subject", "ce-n", "ce-time", "content-type", "ce-datacontenttype")
                        .map(headers::get))
                .containsExactly(
                        "a%20b%E2%82%AC%F0%9F%98%80%0A",
                        "7", "2026-01-31T12:00:00.120+01:00", "application/json", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "data": {"n": 1.10, "big": 1e400, "é": [ ]} | {"n": 1.10, "big": 1e400, "é": [ ]}
            "data": 1.10 , "x": "y"                     | 1.10
            "data": null                                | null
            "data": "a\\u0041" , "x": "y"               | "a\\u0041"
            "data": "<a/>", "datacontenttype": "text/xml" | <a/>
            "data_base64": "aGk=", "subject": null      | hi
            """)
    void keepsTheDataOfAStructuredEventAsItWasWritten(String members, String data) {
        var event = structured(members);
        assertThat(new String(event.data(), UTF_8)).isEqualTo(data);
        assertThat(JsonFormat.read(JsonFormat.write(event)).data()).isEqualTo(event.data());
    }

    @Test
    void writesDataThatOnlyClaimsToBeJsonAsBase64() {
        var event = Event.of("1", "/s", "t", "{} {}".getBytes(UTF_8)).with(Event.CONTENT_TYPE, "application/json");
        assertThat(new String(JsonFormat.write(event), UTF_8)).contains("\"data_base64\":\"e30ge30=\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "id": "2"                              | id is there twice
            "time": "yesterday"                    | RFC 3339
            "Upper": "x"                           | is no attribute name
            "list": []                             | must be a string
            "data": 1, "data_base64": "aGk="       | not both
            "data_base64": "!"                     | not base64
            "datacontenttype": "a\\r\\nb: c"       | media type
            "data": {                              | not JSON
            "a": 1} {"b": 2                        | something follows
            """)
    void refusesAMalformedEventWithItsCause(String members, String cause) {
        assertThatThrownBy(() -> structured(members))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "ce-id, '', id is missing",
        "ce-specversion, 0.3, must be 1.0",
        "ce-subject, %C0%A0, not UTF-8",
        "ce-my_name, x, no attribute name",
        "content-type, application/cloudevents+avro, not supported"
    })
    void refusesMalformedHeadersWithTheirCause(String name, String value, String cause) {
        var headers = MultiMap.caseInsensitiveMultiMap();
        HttpBinding.write(Event.of("1", "/s", "t", new byte[0]), headers);
        assertThatThrownBy(() -> HttpBinding.read(headers.set(name, value), new byte[0]))
                .hasMessageContaining(cause);
    }

    private static Event structured(String members) {
        var headers = MultiMap.caseInsensitiveMultiMap().set("Content-Type", "Application/CloudEvents+JSON");
        return HttpBinding.read(headers, ("{" + REQUIRED + ", " + members + "}").getBytes(UTF_8))
                .get(0);
    }
}
