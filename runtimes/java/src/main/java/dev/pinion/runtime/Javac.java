package dev.pinion.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Compiles once, in a JVM of its own, which then ends and gives its memory back. */
final class Javac {
    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    private final Sandbox sandbox;
    private final Worker worker;

    Javac(Sandbox sandbox) throws IOException {
        this.sandbox = sandbox;
        var jvm = new Jvm(List.of(Jvm.SHORT_LIVED), Jvm.RUNTIME_CLASS_PATH, sandbox.folder(), System.getenv());
        worker = Worker.start(sandbox, jvm, JavacMain.class, Worker::toLog);
    }

    /** Most of the time of a first compilation goes into loading the compiler. */
    void warmUp() throws IOException, LoadException, InterruptedException {
        var folder = Files.createDirectory(sandbox.folder().resolve("sample"));
        Files.writeString(folder.resolve("Sample.java"), """
                import java.util.*;

                public class Sample {
                    record Greeting(String text) {}

                    public Object greet(io.kubeless.Event event, io.kubeless.Context context) {
                        return List.of(event.Data).stream().map(name -> new Greeting("Hello, " + name)).toList();
                    }
                }
                """);
        compile(folder, List.of(), folder);
        Folders.delete(folder);
    }

    /** Jars among the code count as dependencies too. */
    Classes compileAndEnd(Path code, List<Path> dependencies) throws IOException, LoadException, InterruptedException {
        try {
            var jars = new ArrayList<>(dependencies);
            jars.addAll(Folders.find(code, ".jar"));
            return compile(code, jars, Files.createDirectory(sandbox.folder().resolve("classes")));
        } finally {
            worker.kill();
        }
    }

    private Classes compile(Path code, List<Path> jars, Path output) throws LoadException, InterruptedException {
        var entries = new ArrayList<>(List.of(output));
        entries.addAll(jars);
        var libraries = Jvm.RUNTIME_CLASS_PATH + File.pathSeparator + Jvm.classPath(entries);
        var index = output.resolve("classes.index");
        try {
            var errors = worker.ask(
                            Message.of(code.toString(), libraries, output.toString(), index.toString()), TIMEOUT)
                    .field(0);
            if (!errors.isEmpty()) {
                throw LoadException.code(errors);
            }
        } catch (Stopped e) {
            throw LoadException.code(e.reason() + ", while it was compiled");
        }
        var resources = Jvm.classPath(List.of(code, code.resolve("src/main/resources")));
        return new Classes(index, libraries + File.pathSeparator + resources);
    }
}
