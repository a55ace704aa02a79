package dev.pinion.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Keeps the beginning of what a process prints. */
final class Output {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Thread reader;
    private volatile boolean overflowed;

    Output(Process process, int limit, Runnable onOverflow) {
        reader = Threads.start("output", () -> read(process.getInputStream(), limit, onOverflow));
    }

    /** For when the process has been killed. One that has left its session may hold the pipe open, hence the time limit. */
    byte[] finish() throws InterruptedException {
        reader.join(2000);
        return kept.toByteArray();
    }

    boolean overflowed() {
        return overflowed;
    }

    private void read(InputStream stream, int limit, Runnable onOverflow) {
        try (stream) {
            var buffer = new byte[8192];
            for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
                int room = limit - kept.size();
                kept.write(buffer, 0, Math.min(length, room));
                if (length > room && !overflowed) {
                    overflowed = true;
                    onOverflow.run();
                }
            }
        } catch (IOException e) {
            // The pipe is closed when the process ends.
        }
    }
}
