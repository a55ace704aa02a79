package dev.pinion.router.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The candidates of one listener, by host or wildcard. */
final class HostIndex {
    private final Map<String, List<Candidate>> byHost = new HashMap<>();

    void add(String host, List<Candidate> candidates) {
        byHost.computeIfAbsent(host, unused -> new ArrayList<>()).addAll(candidates);
    }

    void sort() {
        byHost.values().forEach(candidates -> candidates.sort(Candidate.PRECEDENCE));
    }

    /** Looks under the host itself, then under ever shorter wildcards. */
    @Nullable
    Target find(String host, Predicate<Candidate> fits) {
        var target = first(host, fits);
        for (int dot = host.indexOf('.', 1); target == null && dot > 0; dot = host.indexOf('.', dot + 1)) {
            target = first("*" + host.substring(dot), fits);
        }
        return target;
    }

    private @Nullable Target first(String host, Predicate<Candidate> fits) {
        for (var candidate : byHost.getOrDefault(host, List.of())) {
            if (fits.test(candidate)) {
                return candidate.target();
            }
        }
        return null;
    }
}
