package dev.pinion.operator.runtime;

import static java.util.stream.Collectors.toSet;

import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.version.StartFailure;
import io.fabric8.kubernetes.api.model.Pod;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The next step towards a full pool. Its pods are bare, since a ReplicaSet would restart one that was loaded, and so make
 * it vacant again.
 *
 * @param warm how many are ready and not taken
 * @param failure why a pod does not become warm
 */
public record PoolPlan(
        List<Pod> create, List<Pod> delete, int warm, Optional<Outcome> failure, Optional<Duration> recheck) {
    static final String TEMPLATE = "pinion.dev/template";

    /** A pod that ends unused holds its place until it is this old, so that a broken image starts no flood of pods. */
    private static final Duration BACK_OFF = Duration.ofSeconds(30);
    /** Beyond this many taken pods for each place, the pool is not refilled. */
    private static final int TAKEN_PER_PLACE = 20;

    /** {@code template} is named as the pool. */
    public static PoolPlan of(Pod template, int size, List<Pod> pods, Instant now) {
        var hash = Names.shortHash(template);
        var alive = pods.stream().filter(pod -> !pod.isMarkedForDeletion()).toList();
        var taken = alive.stream()
                .filter(pod -> WarmPools.isTaken(pod) && !hasEnded(pod) && !isOver(pod, now))
                .toList();
        var vacant = alive.stream()
                .filter(pod -> !WarmPools.isTaken(pod) && !isOver(pod, now))
                .filter(pod -> hash.equals(pod.getMetadata().getAnnotations().get(TEMPLATE)))
                .sorted(Comparator.comparing((Pod pod) -> !isReady(pod)).thenComparing(Metadata.OLDEST_FIRST))
                .limit(size)
                .toList();
        var kept = Stream.concat(taken.stream(), vacant.stream()).toList();
        // By the lowest free numbers, so that a pass whose cache is behind asks for the same pods again.
        var names = pods.stream().map(pod -> pod.getMetadata().getName()).collect(toSet());
        var create = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> template.getMetadata().getName() + "-" + number)
                .filter(name -> !names.contains(name))
                .limit(taken.size() < size * TAKEN_PER_PLACE ? size - vacant.size() : 0)
                .map(name -> template.edit()
                        .editMetadata()
                        .withName(name)
                        .addToAnnotations(TEMPLATE, hash)
                        .endMetadata()
                        .build());
        return new PoolPlan(
                create.toList(),
                alive.stream().filter(pod -> !kept.contains(pod)).toList(),
                (int) vacant.stream().filter(PoolPlan::isReady).count(),
                vacant.stream()
                        .flatMap(pod -> StartFailure.ofWarmPod(pod).stream())
                        .findFirst(),
                kept.stream()
                        .flatMap(pod -> deadline(pod).stream())
                        .min(Comparator.naturalOrder())
                        .map(due -> Duration.between(now, due).plusMillis(1)));
    }

    private static boolean isOver(Pod pod, Instant now) {
        return deadline(pod).filter(now::isAfter).isPresent();
    }

    private static Optional<Instant> deadline(Pod pod) {
        var metadata = pod.getMetadata();
        if (hasEnded(pod)) {
            return Optional.of(Instant.parse(metadata.getCreationTimestamp()).plus(BACK_OFF));
        }
        try {
            return Optional.ofNullable(metadata.getAnnotations().get(WarmPools.RUN_UNTIL))
                    .map(Instant::parse);
        } catch (DateTimeParseException e) {
            return Optional.of(Instant.EPOCH);
        }
    }

    private static boolean hasEnded(Pod pod) {
        return String.valueOf(pod.getStatus().getPhase()).matches("Succeeded|Failed");
    }

    private static boolean isReady(Pod pod) {
        return pod.getStatus().getConditions().stream()
                .anyMatch(condition -> condition.getType().equals("Ready")
                        && condition.getStatus().equals("True"));
    }
}
