package dev.pinion.operator.route;

import dev.pinion.crds.route.Expressions;
import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.operator.status.Outcome;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mistakes in a Route's rules that a schema cannot find. */
final class RuleCheck {
    private static final Set<String> RESERVED_HEADERS =
            Set.of("host", "content-length", "transfer-encoding", RouteTable.RULE_HEADER);

    private RuleCheck() {}

    static Optional<Outcome> mistakeIn(RouteSpec spec) {
        return IntStream.range(0, spec.rules().size())
                .mapToObj(index -> mistakeIn(spec.rules().get(index))
                        .map(mistake -> Outcome.stalled("InvalidRule", "rules[" + index + "]: " + mistake)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> mistakeIn(RouteRule rule) {
        var single = rule.filters().stream()
                .map(Filter::type)
                .filter(Set.of(Filter.Type.HEADER_MODIFIER, Filter.Type.REDIRECT)::contains)
                .toList();
        if (Set.copyOf(single).size() < single.size()) {
            return Optional.of("keep one RequestHeaderModifier and one RequestRedirect at most.");
        }
        var reserved = rule.filters().stream()
                .flatMap(filter -> Stream.ofNullable(filter.requestHeaderModifier()))
                .flatMap(Filter.HeaderModifier::names)
                .filter(name -> RESERVED_HEADERS.contains(name.toLowerCase(Locale.ROOT)))
                .map(name -> "the header " + name + " cannot be changed; take it out of the filter.");
        var expressions = rule.matches().stream()
                .flatMap(Match::expressions)
                .flatMap(expression -> mistakeIn(expression).stream());
        return Stream.concat(reserved, expressions).findFirst();
    }

    private static Optional<String> mistakeIn(String expression) {
        try {
            Expressions.compile(expression);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of("correct the regular expression " + expression + ": " + e.getMessage());
        }
    }
}
