package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Qinling's call: an entry of the loaded code, in a JVM of its own. */
record Execution(Sandbox sandbox, Source source, Classes classes) {
    record Result(@Nullable Object output, double duration, String logs, boolean success) {}

    private static final int MIB = 1 << 20;
    /** The young generation, and the heap of an idle JVM. */
    private static final int IDLE_HEAP_MIB = 8;
    /** For those, and for the classes and machine code that a call adds. */
    private static final long JVM_GROWTH = 24L * MIB;

    Result run(Document request) throws LoadException, IOException, InterruptedException {
        var question = new Message(
                List.of(classes.index().toString(), request.text("entry", "main.main"), source.name()),
                request.json("input", "{}").getBytes(UTF_8));
        var timeout = request.seconds("timeout", 5);
        double millicores = request.number("cpu", 0);
        long memory = (long) request.number("memory_size", 0);

        var jvm = new Jvm(options(memory), classes.classPath(), source.folder(), source.env());
        var worker = Worker.start(sandbox, jvm, EntryMain.class, builder -> builder.redirectErrorStream(true));
        var tree = worker.tree();
        var logs = new Output(tree.process(), MIB, () -> {});
        long start = System.nanoTime();
        Object output;
        boolean success = false;
        double seconds;
        try {
            Limits.enforce(tree, millicores, memory > 0 ? tree.memory() + memory + JVM_GROWTH : Long.MAX_VALUE);
            var answer = worker.ask(question, timeout);
            output = Json.read(new String(answer.body(), UTF_8), JsonElement.class);
            success = Boolean.parseBoolean(answer.field(0));
        } catch (Stopped e) {
            output = e.by == Stopped.By.TIMEOUT ? "Function execution timeout." : e.reason();
        } finally {
            seconds = (System.nanoTime() - start) / 1e9;
            worker.kill();
        }
        return new Result(output, seconds, new String(logs.finish(), UTF_8), success);
    }

    private static List<String> options(long memory) {
        var options = new ArrayList<>(List.of(Jvm.SHORT_LIVED));
        if (memory > 0) {
            options.addAll(List.of("-Xms8m", "-Xmn4m", "-Xmx" + (memory / MIB + IDLE_HEAP_MIB) + "m"));
        }
        return options;
    }
}
