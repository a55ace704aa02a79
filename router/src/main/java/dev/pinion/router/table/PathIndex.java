package dev.pinion.router.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The candidates of one host. Only those whose path can fit are tried, in the order of their precedence. */
final class PathIndex {
    private final Map<String, List<Candidate>> exact = new HashMap<>();
    private final List<Candidate> expressions = new ArrayList<>();
    private final Map<String, List<Candidate>> prefixes = new HashMap<>();
    private final Map<String, Target> byRule = new HashMap<>();
    private int longestPrefix;

    PathIndex(List<Candidate> candidates) {
        candidates.stream().sorted(Candidate.PRECEDENCE).forEachOrdered(this::add);
    }

    @Nullable
    Target find(Call call) {
        var target = first(exact.get(call.path()), call);
        if (target == null) {
            target = first(expressions, call);
        }
        return target == null ? underPrefix(call) : target;
    }

    @Nullable
    Target named(String rule) {
        return byRule.get(rule);
    }

    private void add(Candidate candidate) {
        byRule.putIfAbsent(candidate.target().id(), candidate.target());
        var path = candidate.path();
        switch (candidate.match().path().type()) {
            case EXACT ->
                exact.computeIfAbsent(path, unused -> new ArrayList<>()).add(candidate);
            case REGEX -> expressions.add(candidate);
            case PREFIX -> {
                prefixes.computeIfAbsent(path, unused -> new ArrayList<>()).add(candidate);
                longestPrefix = Math.max(longestPrefix, path.length());
            }
        }
    }

    /** Cuts the path at each slash, from the right. A client cannot add work by sending a longer one. */
    private @Nullable Target underPrefix(Call call) {
        var path = call.path();
        int end = path.length() <= longestPrefix ? path.length() : path.lastIndexOf('/', longestPrefix);
        for (; end >= 0; end = path.lastIndexOf('/', end - 1)) {
            var target = first(prefixes.get(path.substring(0, end)), call);
            if (target != null) {
                return target;
            }
        }
        return null;
    }

    private static @Nullable Target first(@Nullable List<Candidate> candidates, Call call) {
        if (candidates != null) {
            for (var candidate : candidates) {
                if (candidate.test().test(call)) {
                    return candidate.target();
                }
            }
        }
        return null;
    }
}
