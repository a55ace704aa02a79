package dev.pinion.router.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The candidates of one listener, by host or wildcard. */
final class HostIndex {
    private final Map<String, PathIndex> byHost = new HashMap<>();

    HostIndex(Map<String, List<Candidate>> candidatesByHost) {
        candidatesByHost.forEach((host, candidates) -> byHost.put(host, new PathIndex(candidates)));
    }

    /** Looks under the host itself, then under ever shorter wildcards. */
    @Nullable
    Target find(String host, Function<PathIndex, @Nullable Target> search) {
        var target = under(host, search);
        for (int dot = host.indexOf('.', 1); target == null && dot > 0; dot = host.indexOf('.', dot + 1)) {
            target = under("*" + host.substring(dot), search);
        }
        return target;
    }

    private @Nullable Target under(String host, Function<PathIndex, @Nullable Target> search) {
        var paths = byHost.get(host);
        return paths == null ? null : search.apply(paths);
    }
}
