package dev.pinion.e2e.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/** The proxy under test has one processor, compiler and collector included. All else shares another. */
enum Core {
    LOAD("0"),
    PROXY("1");

    private final String number;

    Core(String number) {
        this.number = number;
    }

    Process start(List<String> command) throws IOException {
        var pinned = new ArrayList<>(List.of("taskset", "--cpu-list", number));
        pinned.addAll(command);
        return new ProcessBuilder(pinned).redirectError(Redirect.INHERIT).start();
    }

    void takeThisProcess() throws IOException, InterruptedException {
        var self = Long.toString(ProcessHandle.current().pid());
        if (start(List.of("taskset", "--all-tasks", "--cpu-list", "--pid", number, self))
                        .waitFor()
                != 0) {
            throw new IOException("Cannot run on processor " + number);
        }
    }
}
