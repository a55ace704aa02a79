package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The runtime's temporary folder and its child processes, which it keeps under the container's memory limit together. */
final class Sandbox {
    private static final long MIB = 1 << 20;
    /** What the supervisor and one worker need besides the worker's heap. */
    private static final long OVERHEAD = 100 * MIB;
    /** About as fast as a process can touch new memory. */
    private static final long BYTES_PER_MILLISECOND = 2 * MIB;

    private final Path folder;
    private final long memoryBudget;
    private final Set<ProcessTree> children = ConcurrentHashMap.newKeySet();
    private long collectedAt = System.nanoTime();

    Sandbox(Settings settings) throws IOException {
        folder = Files.createTempDirectory(settings.temporaryFolder(), "pinion").toRealPath();
        memoryBudget = settings.memoryLimit() / 10 * 9;
        if (memoryBudget > 0) {
            Threads.start("memory", this::guardMemory);
        }
    }

    Path folder() {
        return folder;
    }

    /** Leaves room for threads, direct buffers and bodies on their way, so that garbage alone never gets a JVM killed. */
    OptionalLong heapLimit() {
        return memoryBudget > 0
                ? OptionalLong.of(Math.max(24 * MIB, (memoryBudget - OVERHEAD) / 4 * 3))
                : OptionalLong.empty();
    }

    ProcessTree start(ProcessBuilder builder) throws IOException {
        var child = new ProcessTree(builder);
        children.add(child);
        var unused = child.process().onExit().thenRun(() -> {
            child.kill();
            children.remove(child);
        });
        return child;
    }

    void close() {
        children.forEach(ProcessTree::kill);
        Folders.delete(folder);
    }

    /** A JVM limits its own heap, but not native memory, nor the sum over several processes. */
    private void guardMemory() {
        while (true) {
            long free = memoryBudget - ownMemory();
            ProcessTree largest = null;
            long most = 0;
            for (var child : children) {
                long used = child.outOfMemory() ? 0 : child.memory();
                free -= used;
                if (used > most) {
                    most = used;
                    largest = child;
                }
            }
            if (free < 0 && largest != null) {
                largest.killForMemory();
            }
            LockSupport.parkNanos(
                    TimeUnit.MILLISECONDS.toNanos(Math.max(10, Math.min(free / BYTES_PER_MILLISECOND, 250))));
        }
    }

    /** A JVM that was given no heap size lets its garbage grow with the machine, and a worker would be killed for it. */
    private long ownMemory() {
        long used = ProcessTree.memory(ProcessHandle.current().pid());
        if (used > Math.max(OVERHEAD, memoryBudget / 4)
                && System.nanoTime() - collectedAt > TimeUnit.SECONDS.toNanos(1)) {
            System.gc();
            collectedAt = System.nanoTime();
        }
        return used;
    }
}
