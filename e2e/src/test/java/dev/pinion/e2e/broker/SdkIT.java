package dev.pinion.e2e.broker;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Shell;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SdkIT extends BrokerRig {
    @ParameterizedTest
    @ValueSource(strings = {"node dev/sdks/send.js", "python3 dev/sdks/send.py"})
    void whatAnOfficialSdkSendsArrivesIntact(String sender) {
        serve("", subscriber("all", ""));
        var sdks = Daemon.installed("sdks");
        Shell.run(
                "sh",
                "-c",
                "NODE_PATH=\"$1/node_modules\" PYTHONPATH=\"$1/python\" " + sender + " \"$2\"",
                "sh",
                sdks.toString(),
                broker.bus());

        var calls = receiver.await("all", 6).stream().collect(toMap(Receiver.Call::id, call -> call));
        for (var mode : List.of("binary", "structured")) {
            assertThat(Shell.json(calls.get(mode + "-json").body().toString()))
                    .isEqualTo(Shell.json("{\"name\": \"Zoë €\", \"list\": [1, 2.5, null]}"));
            assertThat(calls.get(mode + "-text").body().toString()).isEqualTo("plain ü\n");
            assertThat(calls.get(mode + "-bytes").body().getBytes()).containsExactly(0, 255, 128, 10);
            assertThat(Stream.of("json", "text", "bytes")
                            .map(name -> calls.get(mode + "-" + name).headers().get("content-type")))
                    .containsExactly("application/json", "text/plain", "application/octet-stream");
        }
        assertThat(calls.values()).allSatisfy(call -> {
            assertThat(Stream.of("type", "source", "subject", "count")
                            .map(name -> call.headers().get("ce-" + name)))
                    .containsExactly("com.example.order", "/shop?x=1", "order%201", "7");
            assertThat(Instant.parse(call.headers().get("ce-time"))).isEqualTo("2026-01-31T12:00:00.120Z");
        });
    }
}
