package dev.pinion.e2e.benchmark;

import java.util.List;

/** What dev/benchmark runs. It ends with 1 if a target is missed. */
public final class RouterBenchmarks {
    private static final List<String> ALL = List.of("throughput", "memory");

    private RouterBenchmarks() {}

    public static void main(String[] arguments) throws Exception {
        var chosen = arguments.length == 0 ? ALL : List.of(arguments);
        if (!ALL.containsAll(chosen)) {
            System.err.println("Usage: dev/benchmark [throughput] [memory]");
            System.exit(2);
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        Core.LOAD.takeThisProcess();
        var verdicts = new Verdicts();
        if (chosen.contains("throughput")) {
            ThroughputBenchmark.run(verdicts);
        }
        if (chosen.contains("memory")) {
            MemoryBenchmark.run(verdicts);
        }
        System.exit(verdicts.allMet() ? 0 : 1);
    }
}
