package dev.pinion.runtime;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How to start a JVM. {@code env} is all of its environment. */
record Jvm(List<String> options, String classPath, Path directory, Map<String, String> env) {
    static final String RUNTIME_CLASS_PATH =
            classPath(Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .toList());

    /** For a JVM that ends before the optimising compiler would pay. */
    static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

    static String classPath(List<Path> entries) {
        return entries.stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    ProcessBuilder command(Sandbox sandbox, String mainClass, List<String> arguments) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xms16m"));
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"));
        command.add("-Djava.io.tmpdir=" + sandbox.folder());
        sandbox.heapLimit().ifPresent(bytes -> command.add("-Xmx" + (bytes >> 20) + "m"));
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, mainClass));
        command.addAll(arguments);

        var builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().clear();
        builder.environment().putAll(env);
        return builder;
    }
}
