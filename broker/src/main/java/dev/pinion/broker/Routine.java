package dev.pinion.broker;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that is done again and again, one run at a time, and sooner after a failure. */
public final class Routine {
    private final Loop loop;
    private final Supplier<Future<Void>> work;
    private final long restMillis;
    private final long restAfterFailureMillis;
    private @Nullable Promise<Void> asked;
    private long timer = -1;
    private boolean running;
    private boolean stopped;

    public Routine(Loop loop, Supplier<Future<Void>> work, long restMillis, long restAfterFailureMillis) {
        this.loop = loop;
        this.work = work;
        this.restMillis = restMillis;
        this.restAfterFailureMillis = restAfterFailureMillis;
    }

    /** Completes after a run that began after this call, however that ended. */
    public Future<Void> now() {
        var run = asked == null ? Promise.<Void>promise() : asked;
        asked = run;
        if (!running) {
            run();
        }
        return run.future();
    }

    public void stop() {
        stopped = true;
        loop.vertx().cancelTimer(timer);
    }

    private void run() {
        var waiting = Optional.ofNullable(asked);
        asked = null;
        loop.vertx().cancelTimer(timer);
        if (stopped) {
            waiting.ifPresent(Promise::complete);
            return;
        }
        running = true;
        Loop.attempt(work).onComplete(result -> {
            running = false;
            long rest = result.succeeded() ? restMillis : restAfterFailureMillis;
            timer = loop.vertx().setTimer(asked == null ? rest : 1, unused -> run());
            waiting.ifPresent(Promise::complete);
        });
    }
}
