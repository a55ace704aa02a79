package dev.pinion.cli.function;

import dev.pinion.cli.cluster.Threads;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Follows the logs of a set of pods that changes, with a thread for each, across restarts and broken connections. */
final class LogFollower {
    private static final long RETRY_SECONDS = 3;

    private final Function<Pod, PodLog> logs;
    private final int tail;
    private final Set<String> firstContainers;
    private final CompletableFuture<Void> end;
    private final Map<String, Reader> readers = new ConcurrentHashMap<>();

    /**
     * Follows nothing until it is told of a pod.
     *
     * @param first the pods that are there at the start; {@code tail} applies to their present containers only
     * @param end is failed when the logs cannot be followed
     */
    LogFollower(Function<Pod, PodLog> logs, List<Pod> first, int tail, CompletableFuture<Void> end) {
        this.logs = logs;
        this.tail = tail;
        this.firstContainers =
                first.stream().flatMap(pod -> containerId(pod).stream()).collect(Collectors.toSet());
        this.end = end;
    }

    void changed(Pod pod) {
        var uid = pod.getMetadata().getUid();
        var reader = readers.get(uid);
        if (reader != null) {
            reader.pod = pod;
            reader.news.release();
        } else if (PodLog.exists(pod)) {
            var started = new Reader(pod);
            readers.put(uid, started);
            Threads.start(pod.getMetadata().getName(), started);
        }
    }

    void gone(Pod pod) {
        Optional.ofNullable(readers.remove(pod.getMetadata().getUid())).ifPresent(reader -> reader.news.release());
    }

    private static Optional<String> containerId(Pod pod) {
        return PodLog.container(pod).map(ContainerStatus::getContainerID);
    }

    private final class Reader implements Runnable {
        private final Semaphore news = new Semaphore(0);
        private volatile Pod pod;

        Reader(Pod pod) {
            this.pod = pod;
        }

        @Override
        public void run() {
            var log = logs.apply(pod);
            try {
                do {
                    news.drainPermits();
                    var seen = pod;
                    boolean first =
                            containerId(seen).filter(firstContainers::contains).isPresent();
                    boolean complete = log.read(seen, first ? tail : -1, true).isEmpty();
                    if (complete && !isRunning(seen)) {
                        news.acquire();
                    } else {
                        // A broken connection shows in no status.
                        var unused = news.tryAcquire(RETRY_SECONDS, TimeUnit.SECONDS);
                    }
                } while (!end.isDone() && readers.containsKey(pod.getMetadata().getUid()));
            } catch (InterruptedException | RuntimeException e) {
                end.completeExceptionally(e);
            }
        }

        private static boolean isRunning(Pod pod) {
            return PodLog.container(pod)
                    .map(container -> container.getState().getRunning())
                    .isPresent();
        }
    }
}
