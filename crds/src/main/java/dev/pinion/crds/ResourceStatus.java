package dev.pinion.crds;

import java.util.List;
import java.util.Optional;

/** What the status of every kind has, by kstatus rules. */
public interface ResourceStatus {
    String OBSERVED_GENERATION =
            "The generation of the spec that this status describes; -1 until the operator has seen it.";
    String CONDITIONS = "Ready, Reconciling (still trying) and Stalled (cannot go on until something is changed).";

    long observedGeneration();

    List<Condition> conditions();

    default Optional<Condition> condition(String type) {
        return conditions().stream()
                .filter(condition -> condition.type().equals(type))
                .findFirst();
    }
}
