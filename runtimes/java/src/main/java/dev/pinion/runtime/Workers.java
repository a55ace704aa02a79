package dev.pinion.runtime;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Gives each call the function's current worker. One in which a call has timed out takes no more, and is killed when its
 * other calls have ended. The next call starts a new one.
 */
final class Workers {
    private static final Duration LEAST_TIME_TO_LOAD = Duration.ofMinutes(1);

    /** A worker and its calls. It has its own lock, so that calls can end while the next worker starts. */
    private static final class Shift {
        final Worker worker;
        final CallLinks links;
        private int calls;
        private boolean over;

        Shift(Worker worker, String socket, int calls) {
            this.worker = worker;
            links = new CallLinks(worker, socket);
            this.calls = calls;
        }

        synchronized boolean enter() {
            if (over || !worker.tree().process().isAlive()) {
                return false;
            }
            calls++;
            return true;
        }

        synchronized void leave(boolean timedOut) {
            calls--;
            over |= timedOut;
            if (over && calls == 0) {
                worker.kill();
            }
        }
    }

    private final Sandbox sandbox;
    private final Source source;
    private final Classes classes;
    private volatile Shift current;

    Workers(Sandbox sandbox, Source source, Classes classes) throws LoadException, InterruptedException {
        this.sandbox = sandbox;
        this.source = source;
        this.classes = classes;
        current = start(0);
    }

    /** {@code beforeBody} gets the size of the answer's body before it is read. */
    Reply call(Message request, IntConsumer beforeBody) throws InterruptedException {
        try {
            var shift = enter();
            boolean timedOut = false;
            try {
                return Reply.from(shift.links.ask(request, source.timeout(), beforeBody));
            } catch (Stopped e) {
                timedOut = e.by == Stopped.By.TIMEOUT;
                return failure(timedOut ? 408 : 500, e.reason());
            } finally {
                shift.leave(timedOut);
            }
        } catch (LoadException e) {
            System.err.println(e.reason());
            return failure(500, "The function crashed while it was loaded again");
        }
    }

    void close() throws InterruptedException {
        current.worker.close();
    }

    private synchronized Shift enter() throws LoadException, InterruptedException {
        if (!current.enter()) {
            current = start(1);
        }
        return current;
    }

    private Shift start(int calls) throws LoadException, InterruptedException {
        Worker worker;
        try {
            var jvm = new Jvm(List.of(), classes.classPath(), source.folder(), source.env());
            worker = Worker.start(sandbox, jvm, FunctionMain.class, Worker::toLog);
        } catch (IOException e) {
            throw LoadException.code(String.valueOf(e.getMessage()));
        }
        Message answer;
        try {
            var load = Message.of(classes.index().toString(), source.handler(), source.name());
            answer = worker.ask(load, Collections.max(List.of(source.timeout(), LEAST_TIME_TO_LOAD)));
        } catch (Stopped e) {
            answer = Message.of(e.reason() + ", while it was loaded");
        }
        var problem = answer.field(0);
        if (!problem.isEmpty()) {
            worker.kill();
            // The folder has another name at each start, and the message must not.
            throw LoadException.code(problem.replace(source.folder() + "/", ""));
        }
        return new Shift(worker, answer.field(1), calls);
    }

    private static Reply failure(int status, String text) {
        System.err.println(text);
        return Reply.failure(status, text);
    }
}
