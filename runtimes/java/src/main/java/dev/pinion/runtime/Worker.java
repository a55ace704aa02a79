package dev.pinion.runtime;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The supervisor's side of a child JVM that answers messages. Its main class gets the path of a socket. */
final class Worker {
    /** macOS has the lowest limit. */
    private static final int LONGEST_SOCKET_PATH = 100;

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final ProcessTree tree;
    private final Link link;
    private final AtomicInteger lastId = new AtomicInteger();
    private final Map<Integer, CompletableFuture<Message>> pending = new ConcurrentHashMap<>();
    private volatile @Nullable Stopped end;

    private Worker(ProcessTree tree, Link link) {
        this.tree = tree;
        this.link = link;
    }

    /** Returns once the JVM has connected, which it does before it runs any of the user's code. */
    static Worker start(Sandbox sandbox, Jvm jvm, Class<?> main, UnaryOperator<ProcessBuilder> output)
            throws IOException {
        var wanted = sandbox.folder().resolve(STARTED.incrementAndGet() + ".sock");
        try (var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(wanted.toString().length() > LONGEST_SOCKET_PATH ? null : UnixDomainSocketAddress.of(wanted));
            var socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
            try {
                var tree =
                        sandbox.start(output.apply(jvm.command(sandbox, main.getName(), List.of(socket.toString()))));
                var worker = new Worker(tree, accept(server, tree.process()));
                Threads.start("answers", worker::receiveAll);
                return worker;
            } finally {
                Files.deleteIfExists(socket);
            }
        }
    }

    static ProcessBuilder toLog(ProcessBuilder builder) {
        return builder.redirectOutput(ProcessBuilder.Redirect.INHERIT).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    ProcessTree tree() {
        return tree;
    }

    boolean ended() {
        return end != null;
    }

    /** The worker goes on after a timeout, until it is killed. */
    Message ask(Message question, Duration timeout) throws Stopped, InterruptedException {
        int id = lastId.incrementAndGet();
        var answer = new CompletableFuture<Message>();
        pending.put(id, answer);
        try {
            var stopped = end;
            if (stopped != null) {
                throw stopped;
            }
            link.send(id, question);
            return answer.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw Stopped.timeout();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Stopped stopped ? stopped : Stopped.crash(e.toString());
        } finally {
            pending.remove(id);
        }
    }

    /** Gives the code's shutdown hooks a moment to run. */
    void close() throws InterruptedException {
        link.close();
        tree.process().waitFor(2, TimeUnit.SECONDS);
    }

    private static Link accept(ServerSocketChannel server, Process process) throws IOException {
        var waiting = process.onExit().thenRun(() -> {
            try {
                server.close();
            } catch (IOException e) {
                // It only serves to end the wait below.
            }
        });
        try {
            return new Link(server.accept());
        } catch (IOException e) {
            throw process.isAlive() ? e : new IOException("A JVM did not start: exit status " + process.exitValue(), e);
        } finally {
            waiting.cancel(false);
        }
    }

    private void receiveAll() {
        try {
            while (true) {
                deliver(link.receive());
            }
        } catch (OutOfMemoryError e) {
            // The answer is larger than the supervisor's heap.
            tree.killForMemory();
        } catch (IOException e) {
            // The exit status says why.
        }
        link.close();
        var stopped = cause();
        end = stopped;
        pending.values().forEach(answer -> answer.completeExceptionally(stopped));
    }

    private void deliver(Link.Frame frame) {
        var answer = pending.get(frame.id());
        if (answer != null) {
            answer.complete(frame.message());
        }
    }

    private Stopped cause() {
        var process = tree.process();
        if (process.onExit()
                .completeOnTimeout(process, 2, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            tree.kill();
        }
        int status = process.onExit().join().exitValue();
        return tree.outOfMemory() || status == OutOfMemory.EXIT_STATUS
                ? Stopped.memory()
                : Stopped.crash("exit status " + status);
    }
}
