package dev.pinion.e2e.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs {@link RouterMain} as the image would run the router under a memory limit. */
final class RouterProcess extends Server {
    static final int LIMIT_MIB = 256;

    private RouterProcess(Process process, int port) throws IOException, InterruptedException {
        super(process, port);
    }

    /** ROUTER_FLAGS in the environment adds to the JVM's flags, for example to attach a profiler. */
    static RouterProcess start(int fastPort, int slowPort) throws IOException, InterruptedException {
        int port = freePort();
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flagsOfImage());
        command.add("-XX:MaxRAM=" + LIMIT_MIB + "m");
        var extra = System.getenv().getOrDefault("ROUTER_FLAGS", "").strip();
        if (!extra.isEmpty()) {
            command.addAll(List.of(extra.split("\\s+")));
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), RouterMain.class.getName()));
        List.of(port, fastPort, slowPort).forEach(number -> command.add(number.toString()));
        return new RouterProcess(Core.PROXY.start(command), port);
    }

    void load(RouterMain.Layout layout) throws IOException {
        var input = process.outputWriter(UTF_8);
        input.write(layout.name() + "\n");
        input.flush();
        var output = process.inputReader(UTF_8);
        for (var line = output.readLine(); !layout.name().equals(line); line = output.readLine()) {
            if (line == null) {
                throw new IOException("The router ended");
            }
            System.err.println(line);
        }
    }

    static List<String> flagsOfImage() throws IOException {
        return flagsIn("Dockerfile").stream()
                .filter(flag -> !flag.contains("AOTCache"))
                .toList(); // Only the image has the cache.
    }

    static List<String> flagsIn(String file) throws IOException {
        var dockerfile = Files.readString(Path.of(file)).replace("\\\n", "");
        var entrypoint = List.of(Json.MAPPER.readValue(
                dockerfile.substring(dockerfile.indexOf('[', dockerfile.indexOf("\nENTRYPOINT"))), String[].class));
        return entrypoint.subList(1, entrypoint.indexOf("-jar"));
    }
}
