package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Has Maven put the jars that a pom.xml names into a folder. */
final class Dependencies {
    private static final int MESSAGE_LENGTH = 3000;

    private Dependencies() {}

    static void install(Source source, Path target, Sandbox sandbox) throws LoadException, InterruptedException {
        if (source.pom().isBlank()) {
            return;
        }
        var work = sandbox.folder().resolve("maven");
        try {
            Files.createDirectories(work);
            Files.createDirectories(target);
            Pom.write(source.pom(), work.resolve("pom.xml"));
            var log = work.resolve("log");
            var maven = sandbox.start(
                    maven(source, target, work).redirectErrorStream(true).redirectOutput(log.toFile()));
            if (maven.process().waitFor() != 0) {
                var cause = maven.outOfMemory() ? " within the memory limit" : "";
                throw LoadException.dependencies("The dependencies cannot be installed" + cause + ":\n" + end(log));
            }
        } catch (IOException e) {
            throw LoadException.dependencies("The dependencies cannot be installed: " + e);
        } finally {
            Folders.delete(work);
        }
    }

    private static ProcessBuilder maven(Source source, Path target, Path work) {
        var command = new ArrayList<>(List.of(
                "mvn",
                "--batch-mode",
                "--quiet",
                "--file",
                work.resolve("pom.xml").toString()));
        command.add("-Dmaven.ext.class.path=" + Jvm.RUNTIME_CLASS_PATH);
        command.add("-D" + CopyDependencies.FOLDER_PROPERTY + "=" + target);
        if (Files.isRegularFile(source.folder().resolve("settings.xml"))) {
            command.addAll(List.of("--settings", "settings.xml"));
        }
        // Maven reads this variable itself only from 3.9 on.
        var arguments = source.env().getOrDefault("MAVEN_ARGS", "").strip();
        if (!arguments.isEmpty()) {
            command.addAll(List.of(arguments.split("\\s+")));
        }
        if (!arguments.contains("maven.repo.local")) {
            command.add("-Dmaven.repo.local=" + work.resolve("repository"));
        }
        command.add("validate");

        var builder = new ProcessBuilder(command).directory(source.folder().toFile());
        var env = builder.environment();
        env.putAll(source.env());
        env.remove("MAVEN_ARGS");
        env.put("JAVA_HOME", System.getProperty("java.home"));
        env.put(
                "MAVEN_OPTS",
                "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms16m "
                        + env.getOrDefault("MAVEN_OPTS", ""));
        return builder;
    }

    private static String end(Path log) throws IOException {
        var text = new String(Files.readAllBytes(log), UTF_8)
                .replaceAll("\\e\\[[0-9;]*m", "")
                .lines()
                .takeWhile(line -> !line.contains("To see the full stack trace"))
                // Empty lines, and what a newer JVM thinks of Maven's libraries.
                .filter(line -> !line.strip().equals("[ERROR]") && !line.startsWith("WARNING: "))
                .collect(Collectors.joining("\n"));
        return text.substring(Math.max(0, text.length() - MESSAGE_LENGTH));
    }
}
