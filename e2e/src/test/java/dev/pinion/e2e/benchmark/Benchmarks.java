package dev.pinion.e2e.benchmark;

import java.util.List;

/** What dev/benchmark runs. It ends with 1 if a target is missed. */
public final class Benchmarks {
    private static final List<String> ALL = List.of("throughput", "memory", "events", "backlog", "runtimes");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        var chosen = arguments.length == 0 ? ALL : List.of(arguments);
        if (!ALL.containsAll(chosen)) {
            System.err.println("Usage: dev/benchmark [throughput] [memory] [events] [backlog] [runtimes]");
            System.exit(2);
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        var verdicts = new Verdicts();
        if (chosen.contains("events")) {
            EventsBenchmark.throughput(verdicts);
        }
        if (chosen.contains("backlog")) {
            EventsBenchmark.backlog(verdicts);
        }
        Core.LOAD.takeThisProcess();
        if (chosen.contains("throughput")) {
            ThroughputBenchmark.run(verdicts);
        }
        if (chosen.contains("memory")) {
            MemoryBenchmark.run(verdicts);
        }
        if (chosen.contains("runtimes")) {
            RuntimesBenchmark.run(verdicts);
        }
        System.exit(verdicts.allMet() ? 0 : 1);
    }
}
