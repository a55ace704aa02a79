package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A program that is run once, for its output. */
record Program(
        Path folder, String entrypoint, List<String> args, Map<String, String> env, Duration timeout, int outputLimit) {

    static Program unpack(Document request, Path folder) throws LoadException, IOException {
        var entrypoint = request.text("entrypoint", "Main.java");
        Files.createDirectories(folder);
        Folders.unpack(request, folder);
        if (request.has("source")) {
            Folders.writeBase64(folder, entrypoint, request.text("source", ""));
        }
        if (!Files.isRegularFile(Folders.resolve(folder, entrypoint))) {
            throw LoadException.code("The entrypoint " + entrypoint + " is not among the files");
        }
        var args = request.list("args");
        if (args.stream().anyMatch(argument -> argument.contains("\0"))) {
            throw LoadException.code("An argument has a zero byte");
        }
        var env = new HashMap<>(
                Map.of("PATH", System.getenv().getOrDefault("PATH", "/usr/bin:/bin"), "HOME", folder.toString()));
        env.putAll(request.env());
        return new Program(folder, entrypoint, args, env, request.seconds("timeoutSeconds", 30), (int)
                request.number("outputLimit", 1 << 20));
    }

    Map<String, Object> run(Sandbox sandbox, Javac javac) throws IOException, InterruptedException {
        long start = System.nanoTime();
        try {
            var classes = javac.compileAndEnd(folder, List.of());
            var mainClass = ClassIndex.read(classes.index()).mainClass(entrypoint);
            var jvm = new Jvm(List.of(), classes.classPath(), folder, env);
            return await(sandbox.start(jvm.command(sandbox, mainClass, args).redirectErrorStream(true)));
        } catch (LoadException e) {
            // As from an interpreter, a syntax error is the program's output.
            return result((e.reason() + "\n").getBytes(UTF_8), 1, start, null);
        }
    }

    private Map<String, Object> await(ProcessTree tree) throws InterruptedException {
        long start = System.nanoTime();
        var output = new Output(tree.process(), outputLimit, tree::kill);
        boolean inTime = tree.process().waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS);
        tree.kill();
        int status = tree.process().waitFor();
        var printed = output.finish();

        String stoppedBy = null;
        if (output.overflowed()) {
            stoppedBy = "output";
        } else if (!inTime) {
            stoppedBy = "timeout";
        } else if (tree.outOfMemory()
                || (status == 1 && new String(printed, UTF_8).contains(OutOfMemoryError.class.getName()))) {
            // The program's JVM runs none of the runtime's code, so its trace is the only sign of a full heap.
            stoppedBy = "memory";
        }
        return result(printed, status, start, stoppedBy);
    }

    private static Map<String, Object> result(byte[] output, int status, long start, @Nullable String stoppedBy) {
        var result = new LinkedHashMap<String, Object>();
        result.put("output", Base64.getEncoder().encodeToString(output));
        result.put("exitStatus", status);
        result.put("seconds", (System.nanoTime() - start) / 1e9);
        if (stoppedBy != null) {
            result.put("stoppedBy", stoppedBy);
        }
        return result;
    }
}
