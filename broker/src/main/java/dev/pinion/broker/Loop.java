package dev.pinion.broker;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The one event loop that owns all of a broker's state, so that none of it needs a lock. */
public final class Loop {
    private final Context context;

    public Loop(Context context) {
        this.context = context;
    }

    public Vertx vertx() {
        return context.owner();
    }

    public void run(Runnable task) {
        context.runOnContext(unused -> task.run());
    }

    /** For another thread, which may wait for the result. */
    public <T> CompletableFuture<T> call(Supplier<Future<T>> task) {
        var result = new CompletableFuture<T>();
        run(() -> attempt(task).onComplete(result::complete, result::completeExceptionally));
        return result;
    }

    /** Runs on a worker thread, and completes on the loop. */
    public <T> Future<T> blocking(Callable<T> task) {
        return context.executeBlocking(task, false);
    }

    public <T> Future<T> adopt(CompletableFuture<T> elsewhere) {
        return Future.fromCompletionStage(elsewhere, context);
    }

    public Future<Void> after(long millis) {
        return vertx().timer(Math.max(1, millis));
    }

    /** Fails if it takes longer. Vert.x's own timeout would fail a future that has no context on another thread. */
    public <T> Future<T> within(Duration limit, Future<T> future) {
        var result = Promise.<T>promise();
        long timer = vertx().setTimer(Math.max(1, limit.toMillis()), unused -> result.tryFail(new TimeoutException()));
        future.onComplete(result::tryComplete, result::tryFail);
        return result.future().onComplete(unused -> vertx().cancelTimer(timer));
    }

    /** Turns what the task throws into a failed result. */
    public static <T> Future<T> attempt(Supplier<Future<T>> task) {
        try {
            return task.get();
        } catch (RuntimeException e) {
            return Future.failedFuture(e);
        }
    }

    /** Completes once all have, and fails if one did. */
    public static Future<Void> all(List<? extends Future<?>> futures) {
        return futures.size() == 1
                ? futures.get(0).mapEmpty()
                : Future.join(futures).mapEmpty();
    }

    /** Runs a step until it yields false or fails. Unlike recursion with compose, it builds no chain that grows. */
    public Future<Void> repeat(Supplier<Future<Boolean>> step) {
        var end = Promise.<Void>promise();
        repeat(step, end);
        return end.future();
    }

    private void repeat(Supplier<Future<Boolean>> step, Promise<Void> end) {
        attempt(step).onFailure(end::fail).onSuccess(again -> run(again ? () -> repeat(step, end) : end::complete));
    }
}
