package dev.pinion.cli;

import dev.pinion.operator.source.Unavailable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** A command that runs as a step of a pod. The operator learns its result, or why it has none, from the termination message. */
final class PodStep {
    private static final Path RESULT = Path.of("/dev/termination-log");

    private PodStep() {}

    /** Returns the exit code. {@code done} goes before the result in the log. */
    static int run(String done, Callable<String> work) throws Exception {
        try {
            var result = work.call();
            System.out.println(done + " " + result);
            Files.writeString(RESULT, result);
            return 0;
        } catch (Unavailable e) {
            System.err.println(e.getMessage());
            Files.writeString(RESULT, String.valueOf(e.getMessage()));
            return 1;
        }
    }
}
