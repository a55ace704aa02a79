package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;

/**
 * An HTTP answer.
 *
 * @param failed whether the runtime made it because the handler gave none
 */
@SuppressWarnings("ArrayRecordComponent")
record Reply(int status, boolean failed, Map<String, String> headers, byte[] body) {
    static final String TEXT = "text/plain; charset=utf-8";

    static Reply text(int status, String text) {
        return new Reply(status, false, Map.of("Content-Type", TEXT), text.getBytes(UTF_8));
    }

    static Reply failure(int status, String text) {
        return new Reply(status, true, Map.of("Content-Type", TEXT), text.getBytes(UTF_8));
    }

    static Reply json(int status, Object value) {
        return new Reply(status, false, Map.of("Content-Type", "application/json"), Json.write(value));
    }

    static Reply error(int status, String text) {
        return json(status, Map.of("error", text));
    }

    static Reply from(Message message) {
        return new Reply(
                Integer.parseInt(message.field(0)),
                Boolean.parseBoolean(message.field(1)),
                message.headers(),
                message.body());
    }

    Message toMessage() {
        return Message.of(Integer.toString(status), Boolean.toString(failed), headers, body);
    }
}
