package dev.pinion.runtime;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The runtime's first process. A JVM can neither stop a thread nor change its environment, so this one runs none of the
 * user's code: it owns the ports, and starts and kills the JVMs that do.
 */
public final class Supervisor {
    /** For a request that has been accepted and has not reached its handler yet. */
    private static final Duration LAST_CALL = Duration.ofMillis(50);

    private record Loaded(HttpServer server, FunctionPort port, Workers workers, Execution execution) {}

    private final Settings settings;
    private final Sandbox sandbox;
    private final Metrics metrics = new Metrics();
    private final Activity activity = new Activity();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile @Nullable Javac warmJavac;
    private volatile @Nullable Loaded loaded;

    private Supervisor(Settings settings) throws IOException {
        this.settings = settings;
        sandbox = new Sandbox(settings);
    }

    public static void main(String[] args) throws IOException {
        boolean install = List.of(args).equals(List.of("install"));
        if (args.length > 0 && !install) {
            System.err.println("Usage: java -jar pinion-runtime.jar [install]");
            System.exit(64);
        }
        var supervisor = new Supervisor(Settings.from(System.getenv()));
        // An installation that a signal cuts short has not succeeded.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> supervisor.shutDown(install ? 143 : 0)));
        try {
            if (install) {
                supervisor.install();
            } else {
                supervisor.serve();
            }
        } catch (LoadException e) {
            supervisor.fail(e);
        } catch (IOException | InterruptedException | RuntimeException e) {
            e.printStackTrace();
            supervisor.stop(1);
        }
        System.exit(supervisor.exitCode.join());
    }

    private void install() throws LoadException, IOException, InterruptedException {
        var source = settings.source();
        var target = settings.dependencies();
        if (source == null || target == null) {
            throw LoadException.code("To install, set PINION_SOURCE and PINION_DEPENDENCIES");
        }
        Dependencies.install(Source.unpack(Source.read(source), settings, codeFolder()), target, sandbox);
        stop(0);
    }

    private void serve() throws LoadException, IOException, InterruptedException {
        var source = settings.source();
        if (source == null) {
            var javac = new Javac(sandbox);
            javac.warmUp();
            warmJavac = javac;
        }
        Http.listen(settings.address(), settings.adminPort(), new AdminPort(this, settings, metrics, activity));
        if (source != null) {
            load(Source.read(source));
        }
    }

    void load(Document document) throws LoadException, InterruptedException {
        try {
            var source = Source.unpack(document, settings, codeFolder());
            int bodyLimit = source.bodyLimit();
            var dependencies = settings.dependencies();
            if (dependencies == null) {
                dependencies = sandbox.folder().resolve("dependencies");
                Dependencies.install(source, dependencies, sandbox);
            }
            var classes = javac().compileAndEnd(source.folder(), Folders.find(dependencies, ".jar"));
            var workers = new Workers(sandbox, source, classes);
            var port = new FunctionPort(workers, metrics, activity, bodyLimit);
            var server = Http.listen(settings.address(), settings.port(), port);
            loaded = new Loaded(server, port, workers, new Execution(sandbox, source, classes));
            if (!source.idle().isZero()) {
                Threads.start("idle", () -> stopWhenIdle(source.idle()));
            }
        } catch (IOException | RuntimeException e) {
            throw LoadException.code("The code cannot be loaded: " + e);
        }
    }

    Map<String, Object> run(Document request) throws LoadException, IOException, InterruptedException {
        return Program.unpack(request, codeFolder()).run(sandbox, javac());
    }

    /** Null while no code is loaded. */
    @Nullable
    Execution execution() {
        var function = loaded;
        return function == null ? null : function.execution();
    }

    void fail(LoadException e) {
        if (exitCode.isDone()) {
            // Stopping kills the compiler and Maven, which is not the code's fault.
            return;
        }
        System.err.println(e.reason());
        try {
            Files.writeString(settings.terminationLog(), e.reason());
        } catch (IOException unwritable) {
            // Outside a container there is none.
        }
        stop(e.exitCode);
    }

    /** The runtime exits once the requests under way are answered. */
    void stop(int code) {
        exitCode.complete(code);
    }

    private void stopWhenIdle(Duration idle) {
        try {
            // The time that loading took does not count.
            Thread.sleep(idle.toMillis());
            activity.awaitQuiet(idle);
            stop(0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void shutDown(int codeAfterSignal) {
        stop(codeAfterSignal);
        try {
            var function = loaded;
            if (function != null) {
                function.port().beginClosing();
                // It closes the port at once, but before Java 25 it may then sit out the whole delay.
                Threads.start(
                        "stop",
                        () -> function.server().stop((int) Duration.ofDays(1).toSeconds()));
                Thread.sleep(LAST_CALL.toMillis());
            }
            activity.awaitQuiet(Duration.ZERO);
            if (function != null) {
                function.workers().close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            sandbox.close();
            // Only so can a hook choose the status after a signal.
            Runtime.getRuntime().halt(exitCode.join());
        }
    }

    private Javac javac() throws IOException {
        var warm = warmJavac;
        return warm == null ? new Javac(sandbox) : warm;
    }

    private Path codeFolder() {
        return sandbox.folder().resolve("code");
    }
}
