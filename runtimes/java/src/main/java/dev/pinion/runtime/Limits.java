package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;

/** Holds a process to a share of a core, by pausing it, and to an amount of memory, until it ends. */
final class Limits {
    private static final long TICK_MILLIS = 10;

    private Limits() {}

    /** A {@code millicores} of 0 is no limit. */
    static void enforce(ProcessTree tree, double millicores, long memory) throws IOException {
        // Java cannot send these signals, and a process for each would cost more than the pause saves.
        var shell = new ProcessBuilder("/bin/sh", "-c", "while read -r signal pids; do kill -s $signal $pids; done")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Threads.start("limits", () -> {
            try (var signals = shell.getOutputStream()) {
                watch(tree, millicores, memory, signals);
            } catch (IOException | InterruptedException e) {
                tree.kill();
            }
        });
    }

    private static void watch(ProcessTree tree, double millicores, long memory, OutputStream signals)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        var usedBefore = tree.cpuTime();
        boolean paused = false;
        while (tree.process().isAlive()) {
            if (tree.memory() > memory) {
                tree.killForMemory();
            }
            double allowedNanos = (System.nanoTime() - start) * (millicores / 1000);
            boolean ahead = millicores > 0 && tree.cpuTime().minus(usedBefore).toNanos() > allowedNanos;
            if (ahead != paused) {
                var pids = tree.members().stream()
                        .map(member -> Long.toString(member.pid()))
                        .collect(Collectors.joining(" "));
                signals.write(((ahead ? "STOP " : "CONT ") + pids + "\n").getBytes(US_ASCII));
                signals.flush();
                paused = ahead;
            }
            Thread.sleep(TICK_MILLIS);
        }
    }
}
