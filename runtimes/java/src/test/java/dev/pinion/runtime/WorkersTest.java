package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What is peculiar to this runtime's workers. The conformance suite has the rest. */
@Timeout(120)
class WorkersTest {
    private static final String CODE = """
            import java.nio.file.*;

            public class NotNamedLikeItsFile {
                String call(io.kubeless.Event event, io.kubeless.Context context) throws Exception {
                    if (event.Data.equals("interrupt")) {
                        Thread.currentThread().interrupt();
                    } else if (!event.Data.isEmpty()) {
                        while (!Files.exists(Path.of(event.Data))) {
                            Thread.sleep(10);
                        }
                    }
                    return Long.toString(ProcessHandle.current().pid());
                }
            }
            """;

    private Sandbox sandbox;
    private Source source;
    private Workers workers;

    @BeforeEach
    void load(@TempDir Path folder) throws Exception {
        var settings = Settings.from(Map.of("TMPDIR", folder.toString()));
        sandbox = new Sandbox(settings);
        var members =
                Map.of("handler", "NotNamedLikeItsFile.call", "timeoutSeconds", 6, "files", Map.of("f.java", CODE));
        source = Source.unpack(
                Document.parse(new String(Json.write(members), UTF_8)),
                settings,
                sandbox.folder().resolve("code"));
        workers = new Workers(sandbox, source, new Javac(sandbox).compileAndEnd(source.folder(), List.of()));
    }

    @AfterEach
    void close() {
        sandbox.close();
    }

    @Test
    void aTimeoutSparesTheOtherCallsAndThenEndsTheWorker() throws Exception {
        long first = pid(call(""));
        var firstExit = ProcessHandle.of(first).orElseThrow().onExit();
        var stuck = begin("never");
        Thread.sleep(source.timeout().toMillis() * 2 / 3);
        var other = begin("released");

        assertThat(stuck.get().status()).isEqualTo(408);
        var next = begin("");
        Files.createFile(source.folder().resolve("released"));

        assertThat(pid(other.get())).isEqualTo(first);
        assertThat(pid(next.get())).isNotEqualTo(first);
        assertThat(firstExit.get(30, TimeUnit.SECONDS).isAlive()).isFalse();
    }

    @Test
    void aHandlerThatInterruptsItselfKeepsItsWorker() throws Exception {
        long first = pid(call("interrupt"));

        assertThat(pid(call(""))).isEqualTo(first);
    }

    private FutureTask<Reply> begin(String data) {
        var task = new FutureTask<>(() -> call(data));
        Threads.start("call", task);
        return task;
    }

    private Reply call(String data) throws InterruptedException {
        return workers.call(Message.of("POST", "/", Map.of(), data.getBytes(UTF_8)), size -> {});
    }

    private static long pid(Reply reply) {
        assertThat(reply.status()).isEqualTo(200);
        return Long.parseLong(new String(reply.body(), UTF_8));
    }
}
