package dev.pinion.operator.cluster;

import dev.pinion.crds.function.Function;
import dev.pinion.operator.build.Following;
import dev.pinion.operator.source.AllowedHosts;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Polls what Functions follow, on threads of its own. A pass only reads the last answer, and is woken when that changes. */
final class Polls {
    private static final int THREADS = 16;

    /** So that one tenant's silent servers leave threads for the others. */
    private static final int AT_ONCE_IN_A_NAMESPACE = 2;

    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(5);

    private final Watch<Function> functions;
    private final AllowedHosts hosts;
    private final Consumer<Function> wake;
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(THREADS);
    private final Map<String, Poll> byUid = new ConcurrentHashMap<>();
    private final Map<String, Semaphore> turns = new ConcurrentHashMap<>();

    Polls(Watch<Function> functions, AllowedHosts hosts, Consumer<Function> wake) {
        this.functions = functions;
        this.hosts = hosts;
        this.wake = wake;
    }

    /** Starts, keeps or ends the Function's poll. */
    Optional<Following.Sighting> lastAnswer(Function function, Optional<Following> wanted) {
        var poll = byUid.compute(
                function.getMetadata().getUid(),
                (uid, running) -> wanted.map(target ->
                                running != null && running.target.equals(target) ? running : new Poll(function, target))
                        .orElse(null));
        if (poll == null) {
            return Optional.empty();
        }
        if (poll.started.compareAndSet(false, true)) {
            // Spread out, since after a restart all begin together.
            poll.after(Duration.ofMillis(ThreadLocalRandom.current().nextLong(Math.min(5000, 1 + 20L * byUid.size()))));
        }
        return poll.answer;
    }

    /** The interval, doubled for each failure in a row, give or take a tenth. */
    static Duration pause(Duration interval, int failures, double random) {
        double millis = Math.min(interval.toMillis() * Math.pow(2, failures), (double)
                Math.max(interval.toMillis(), LONGEST_BACK_OFF.toMillis()));
        return Duration.ofMillis((long) (millis * (0.9 + 0.2 * random)));
    }

    private final class Poll {
        final Following target;
        final AtomicBoolean started = new AtomicBoolean();
        volatile Optional<Following.Sighting> answer = Optional.empty();
        private final String namespace;
        private final String name;
        private final String uid;
        private int failures;

        Poll(Function function, Following target) {
            this.target = target;
            namespace = function.namespace();
            name = function.name();
            uid = function.getMetadata().getUid();
        }

        void after(Duration delay) {
            var unused = threads.schedule(this::run, delay.toMillis(), TimeUnit.MILLISECONDS);
        }

        private void run() {
            var function = functions
                    .get(namespace, name)
                    .filter(found -> found.getMetadata().getUid().equals(uid));
            if (function.isEmpty() || !equals(byUid.get(uid))) {
                byUid.remove(uid, this);
                return;
            }
            var turn = turns.computeIfAbsent(namespace, unused -> new Semaphore(AT_ONCE_IN_A_NAMESPACE));
            if (!turn.tryAcquire()) {
                after(pause(
                        Duration.ofMillis(500), 0, ThreadLocalRandom.current().nextDouble()));
                return;
            }
            try {
                take(target.look(hosts), function.get());
            } finally {
                turn.release();
                after(pause(
                        target.interval(), failures, ThreadLocalRandom.current().nextDouble()));
            }
        }

        /** One failure after a good answer is no news. */
        private void take(Following.Sighting seen, Function function) {
            failures = seen.failure().isEmpty() ? 0 : failures + 1;
            if (!answer.equals(Optional.of(seen)) && (failures != 1 || answer.isEmpty())) {
                answer = Optional.of(seen);
                wake.accept(function);
            }
        }
    }
}
