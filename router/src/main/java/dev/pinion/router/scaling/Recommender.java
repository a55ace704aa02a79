package dev.pinion.router.scaling;

import dev.pinion.router.pods.PodState;
import dev.pinion.router.pods.Workload;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/** Says, once a second, how many pods one workload should have. The rules for load are Knative's. */
final class Recommender {
    /** Time for every router to have heard that no route leads to a workload any more. */
    private static final int RETIRED_IDLE_SECONDS = 2;

    // Both have the newest first.
    private final Deque<Double> samples = new ArrayDeque<>();
    private final Deque<Integer> recent = new ArrayDeque<>();
    private int secondsObserved;
    private int secondsAboveMinimum;
    private int panicSecondsLeft;
    private int panicPeak;

    /** {@code idleMillis} is 0 while any router has a request. */
    int next(Workload workload, double load, long idleMillis) {
        var settings = workload.policy().scaling();
        int forLoad = forLoad(workload, load);
        if (workload.policy().retired()) {
            return idleMillis >= RETIRED_IDLE_SECONDS * 1000L ? 0 : workload.replicas();
        }
        // A pod that was there for another reason than a request gets a whole idle window too.
        secondsAboveMinimum = settings.minPods() > 0 ? 0 : secondsAboveMinimum + 1;
        boolean idle = Math.min(idleMillis / 1000, secondsAboveMinimum) >= Math.max(1, settings.idleSeconds());
        boolean asleep = workload.replicas() == 0 && idleMillis > 0;
        int wanted = idle || asleep ? 0 : Math.max(forLoad, settings.activationPods());
        return Math.min(settings.maxPods(), Math.max(settings.minPods(), wanted));
    }

    private int forLoad(Workload workload, double load) {
        var settings = workload.policy().scaling();
        int ready = Math.max(
                1, (int) workload.pods().stream().filter(PodState::ready).count());
        remember(samples, load, settings.stableSeconds());
        int stable = podsFor(settings.stableSeconds(), settings.target());
        int sudden = podsFor(settings.panicSeconds(), settings.target());

        panicSecondsLeft = sudden >= settings.panicThreshold() * ready
                ? settings.stableSeconds()
                : Math.max(0, panicSecondsLeft - 1);
        panicPeak = panicSecondsLeft > 0 ? Math.max(panicPeak, Math.max(stable, sudden)) : 0;
        int wanted = Math.max(Math.max(stable, panicPeak), ready / 2);
        if (++secondsObserved < settings.stableSeconds()) {
            wanted = Math.max(wanted, workload.replicas()); // Too little has been seen to remove a pod.
        }
        remember(recent, wanted, settings.scaleDownDelaySeconds() + 1);
        return Collections.max(recent);
    }

    private int podsFor(int seconds, double target) {
        double mean = samples.stream()
                .limit(seconds)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
        return (int) Math.ceil(mean / target - 1e-9);
    }

    private static <T> void remember(Deque<T> window, T value, int length) {
        window.addFirst(value);
        while (window.size() > length) {
            window.removeLast();
        }
    }
}
