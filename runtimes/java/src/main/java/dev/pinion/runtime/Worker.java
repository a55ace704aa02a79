package dev.pinion.runtime;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;

/** The supervisor's side of a child JVM that answers messages. Its main class gets the path of a socket. */
final class Worker {

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final ProcessTree tree;
    private final Link first;

    private Worker(ProcessTree tree, Link first) {
        this.tree = tree;
        this.first = first;
    }

    /** Returns once the JVM has connected, which it does before it runs any of the user's code. */
    static Worker start(Sandbox sandbox, Jvm jvm, Class<?> main, UnaryOperator<ProcessBuilder> output)
            throws IOException {
        try (var listener = new Listener(sandbox.folder().resolve(STARTED.incrementAndGet() + ".sock"))) {
            var tree = sandbox.start(output.apply(jvm.command(sandbox, main.getName(), List.of(listener.path()))));
            return new Worker(tree, accept(listener, tree.process()));
        }
    }

    static ProcessBuilder toLog(ProcessBuilder builder) {
        return builder.redirectOutput(ProcessBuilder.Redirect.INHERIT).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    ProcessTree tree() {
        return tree;
    }

    Message ask(Message question, Duration timeout) throws Stopped {
        return ask(first, question, timeout, size -> {});
    }

    /** A failure closes the link. The worker goes on after a timeout, until it is killed. */
    Message ask(Link link, Message question, Duration timeout, IntConsumer beforeBody) throws Stopped {
        try {
            return link.ask(question, timeout, beforeBody);
        } catch (IOException | OutOfMemoryError e) {
            if (e instanceof OutOfMemoryError) {
                // The answer is larger than the supervisor's heap.
                tree.killForMemory();
            }
            link.close();
            throw e instanceof SocketTimeoutException ? Stopped.timeout() : end();
        }
    }

    /** For a worker that no longer answers. It is gone afterwards. */
    Stopped end() {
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

    void kill() {
        tree.kill();
        hangUp();
    }

    /** Not while the first link is being asked. */
    void hangUp() {
        first.close();
    }

    /** Gives the code's shutdown hooks a moment to run. */
    void close() throws InterruptedException {
        hangUp();
        tree.process().waitFor(2, TimeUnit.SECONDS);
    }

    private static Link accept(Listener listener, Process process) throws IOException {
        var waiting = process.onExit().thenRun(listener::close);
        try {
            return listener.accept();
        } catch (IOException e) {
            throw process.isAlive() ? e : new IOException("A JVM did not start: exit status " + process.exitValue(), e);
        } finally {
            waiting.cancel(false);
        }
    }
}
