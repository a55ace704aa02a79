package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process and all that it starts. On Linux it leads a session, by which those whose parent has ended are found. */
final class ProcessTree {
    private static final List<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .limit(1)
            .toList();
    private static final long LISTING_LIFE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Process process;
    private volatile boolean outOfMemory;
    private Set<ProcessHandle> members;
    private long listedAt = System.nanoTime();

    ProcessTree(ProcessBuilder builder) throws IOException {
        var command = new ArrayList<>(SETSID);
        command.addAll(builder.command());
        process = builder.command(command).start();
        process.getOutputStream().close();
        members = Set.of(process.toHandle());
    }

    Process process() {
        return process;
    }

    /** As of a moment ago, since a listing reads about every process of the machine. */
    synchronized Set<ProcessHandle> members() {
        if (System.nanoTime() - listedAt > LISTING_LIFE_NANOS) {
            members = list();
            listedAt = System.nanoTime();
        }
        return members;
    }

    long memory() {
        return members().stream().mapToLong(member -> memory(member.pid())).sum();
    }

    /** The bytes of a process that the kernel cannot take back, or 0 where there is no /proc. */
    static long memory(long pid) {
        return read(pid, "status")
                .lines()
                .filter(line -> line.startsWith("RssAnon:") || line.startsWith("RssShmem:"))
                .mapToLong(line -> 1024
                        * Long.parseLong(line.substring(line.indexOf(':') + 1, line.indexOf("kB"))
                                .strip()))
                .sum();
    }

    Duration cpuTime() {
        return members().stream()
                .map(member -> member.info().totalCpuDuration().orElse(Duration.ZERO))
                .reduce(Duration.ZERO, Duration::plus);
    }

    void killForMemory() {
        outOfMemory = true;
        // At once, since it goes on allocating while the others are listed.
        process.toHandle().destroyForcibly();
        kill();
    }

    boolean outOfMemory() {
        return outOfMemory;
    }

    void kill() {
        // Again until there are no more, since one may fork between being listed and being killed.
        var killed = new LinkedHashSet<ProcessHandle>();
        for (var found = list(); !killed.containsAll(found); found = list()) {
            found.forEach(ProcessHandle::destroyForcibly);
            killed.addAll(found);
        }
    }

    private Set<ProcessHandle> list() {
        var found = new LinkedHashSet<>(List.of(process.toHandle()));
        if (process.isAlive()) {
            process.descendants().forEach(found::add);
        }
        if (!SETSID.isEmpty()) {
            ProcessHandle.allProcesses().filter(this::inSession).forEach(found::add);
        }
        return found;
    }

    private boolean inSession(ProcessHandle other) {
        // "pid (name) state parent group session ...", where the name may hold anything.
        var stat = read(other.pid(), "stat");
        var fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
        return fields.length == 5 && Long.parseLong(fields[3]) == process.pid();
    }

    private static String read(long pid, String file) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(pid), file), ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
