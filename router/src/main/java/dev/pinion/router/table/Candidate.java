package dev.pinion.router.table;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.route.Expressions;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One match of one rule, ready to be tried. */
record Candidate(Match match, Predicate<Call> test, Target target, String created, String route) {
    /** Gateway API's order. Sorting is stable, so within a route the first rule wins a tie. */
    static final Comparator<Candidate> PRECEDENCE = Comparator.<Candidate, PathMatch.Type>comparing(
                    it -> it.match.path().type())
            .thenComparingInt(it -> -it.path().length())
            .thenComparing(it -> it.match.method() == null)
            .thenComparingInt(it -> -it.match.headers().size())
            .thenComparingInt(it -> -it.match.queryParams().size())
            .thenComparing(Candidate::created)
            .thenComparing(Candidate::route);

    static Candidate of(Match match, Target target, Route route) {
        var path = pathTest(match.path());
        Predicate<Call> test = call -> path.test(call.path());
        var method = match.method();
        if (method != null) {
            test = test.and(call -> call.method().equals(method.name()));
        }
        for (var header : match.headers()) {
            var value = valueTest(header.type(), header.value());
            test = test.and(call -> holds(value, call.header(header.name())));
        }
        for (var parameter : match.queryParams()) {
            var value = valueTest(parameter.type(), parameter.value());
            test = test.and(call -> holds(value, call.parameter(parameter.name())));
        }
        return new Candidate(
                match, test, target, requireNonNullElse(route.getMetadata().getCreationTimestamp(), ""), route.key());
    }

    String path() {
        return significant(match.path());
    }

    private static Predicate<String> pathTest(PathMatch match) {
        var value = significant(match);
        return switch (match.type()) {
            case EXACT -> value::equals;
            case REGEX -> Expressions.compile(value)::matches;
            case PREFIX ->
                path -> path.startsWith(value)
                        && (path.length() == value.length() || path.charAt(value.length()) == '/');
        };
    }

    /** A prefix's trailing slash does not count. */
    private static String significant(PathMatch match) {
        var value = match.value();
        return match.type() == PathMatch.Type.PREFIX && value.endsWith("/")
                ? value.substring(0, value.length() - 1)
                : value;
    }

    private static Predicate<String> valueTest(Match.Comparison comparison, String value) {
        return comparison == Match.Comparison.EXACT ? value::equals : Expressions.compile(value)::matches;
    }

    private static boolean holds(Predicate<String> test, @Nullable String value) {
        return value != null && test.test(value);
    }
}
