package dev.pinion.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pinion.cli.cluster.Threads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.FileUtils;

/** One start of a runtime. Closing it ends whatever it started, and removes whatever it wrote. */
final class Child implements AutoCloseable {
    /** For the calls under way. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private static final Duration MOMENT = Duration.ofSeconds(1);

    private final Path folder;
    private final Path lastWords;
    private final Process process;
    private final CountDownLatch streams = new CountDownLatch(2);

    /** @param folder becomes its own */
    Child(ProcessBuilder command, Path folder, PrintWriter out, PrintWriter err) throws IOException {
        this.folder = folder;
        lastWords = folder.resolve("termination-log");
        command.environment().put("TMPDIR", folder.toString());
        command.environment().put("PINION_TERMINATION_LOG", lastWords.toString());
        process = command.start();
        process.getOutputStream().close();
        Threads.start("output", () -> copy(process.getInputStream(), out));
        Threads.start("errors", () -> copy(process.getErrorStream(), err));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    boolean hasSucceeded() {
        return !process.isAlive() && process.exitValue() == 0;
    }

    /** Why it has ended. Returns once its output is printed. */
    String cause() throws IOException {
        var unused = Uninterruptibles.awaitUninterruptibly(streams, MOMENT);
        return Files.exists(lastWords)
                ? new String(Files.readAllBytes(lastWords), UTF_8)
                : "The runtime exited with " + process.exitValue() + ".";
    }

    @Override
    public void close() {
        // Once it has ended, its children can no longer be found.
        var family = new ArrayList<>(process.descendants().toList());
        process.toHandle().destroy(); // Process.destroy() would cut off its output.
        if (!hasEndedWithin(GRACE)) {
            family.addAll(process.descendants().toList());
            process.toHandle().destroyForcibly();
        }
        family.forEach(ProcessHandle::destroyForcibly);
        var unused = hasEndedWithin(MOMENT) && Uninterruptibles.awaitUninterruptibly(streams, MOMENT);
        FileUtils.deleteQuietly(folder.toFile());
    }

    private boolean hasEndedWithin(Duration time) {
        var ended = new CountDownLatch(1);
        var unused = process.onExit().thenRun(ended::countDown);
        return Uninterruptibles.awaitUninterruptibly(ended, time);
    }

    private void copy(InputStream from, PrintWriter to) {
        try (var reader = new BufferedReader(new InputStreamReader(from, UTF_8))) {
            reader.lines().forEach(to::println);
        } catch (IOException | UncheckedIOException e) {
            // The process has gone.
        } finally {
            streams.countDown();
        }
    }
}
