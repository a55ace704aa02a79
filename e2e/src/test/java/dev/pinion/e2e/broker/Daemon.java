package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A real server on loopback, in a folder of its own, which a test may kill and start again. */
public class Daemon implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";

    /** Below the range from which the kernel gives ports to clients, so that none takes a stopped server's. */
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 100) * 100);

    private static final Map<String, Path> INSTALLED = new HashMap<>();

    public final int port = freePort();
    public final Path folder;
    private List<String> command = List.of();
    private Process process;

    static {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    }

    public Daemon() {
        try {
            folder = Files.createTempDirectory("pinion-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        while (true) {
            int port = NEXT_PORT.getAndIncrement();
            assertThat(port).isLessThan(32_000);
            // Not by binding it: a process that another test is starting would hold that socket for a moment.
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
            } catch (IOException nobodyListens) {
                return port;
            }
        }
    }

    /** The folder of one of dev/event-server's programs. */
    public static synchronized Path installed(String name) {
        return INSTALLED.computeIfAbsent(
                name, unused -> Path.of(Shell.run("dev/event-server", name).strip()));
    }

    public Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once it listens. */
    public Daemon start(Object... words) {
        command = Stream.of(words)
                .flatMap(word -> word instanceof List<?> several ? several.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList();
        restart();
        return this;
    }

    public void restart() {
        var log = folder.resolve("log");
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        eventually(() -> {
            if (!process.isAlive()) { // Unlike an assertion, this ends the wait.
                throw new IllegalStateException(command + " ended:\n" + Files.readString(log));
            }
            assertThatCode(() -> new Socket(InetAddress.getLoopbackAddress(), port).close())
                    .doesNotThrowAnyException();
        });
    }

    public Process process() {
        return process;
    }

    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    public String address() {
        return LOOPBACK + ":" + port;
    }

    @Override
    public void close() {
        kill();
        Shell.run("rm", "-rf", folder.toString());
    }
}
