package dev.pinion.broker.filter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.event.Event;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Selection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Knative's filters on attributes. The schema cannot describe a recursive type, so nested ones are checked here. */
final class Filters {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_LIST = 64;

    private Filters() {}

    static Predicate<Event> of(Selection selection) {
        if (selection.filters().isEmpty()) {
            return attributes(
                    "filter.attributes",
                    Json.tree(selection.attributes()),
                    (actual, wanted) -> wanted.isEmpty() || actual.equals(wanted));
        }
        return all(list("filters", Json.tree(selection.filters()), 0));
    }

    private static Predicate<Event> filter(String path, JsonNode filter, int depth) {
        if (depth > MAX_DEPTH) {
            throw mistake(path, "filters may be nested " + MAX_DEPTH + " deep");
        }
        if (!filter.isObject() || filter.isEmpty()) {
            throw mistake(path, "write one of exact, prefix, suffix, all, any, not and cesql");
        }
        return all(filter.propertyStream()
                .map(dialect -> dialect(path + "." + dialect.getKey(), dialect.getKey(), dialect.getValue(), depth + 1))
                .toList());
    }

    private static Predicate<Event> dialect(String path, String name, JsonNode value, int depth) {
        return switch (name) {
            case "exact" -> attributes(path, value, String::equals);
            case "prefix" -> attributes(path, value, String::startsWith);
            case "suffix" -> attributes(path, value, String::endsWith);
            case "all" -> all(list(path, value, depth));
            case "any" ->
                list(path, value, depth).stream().reduce(Predicate::or).orElseThrow();
            case "not" -> filter(path, value, depth).negate();
            case "cesql" -> cesql(path, value.asText());
            default ->
                throw mistake(path, "there is no such filter; write exact, prefix, suffix, all, any, not or cesql");
        };
    }

    private static List<Predicate<Event>> list(String path, JsonNode filters, int depth) {
        if (!filters.isArray() || filters.isEmpty() || filters.size() > MAX_LIST) {
            throw mistake(path, "write a list of 1 to " + MAX_LIST + " filters");
        }
        return IntStream.range(0, filters.size())
                .mapToObj(i -> filter(path + "[" + i + "]", filters.get(i), depth))
                .toList();
    }

    private static Predicate<Event> attributes(String path, JsonNode wanted, BiPredicate<String, String> matches) {
        if (!wanted.isObject() || wanted.valueStream().anyMatch(JsonNode::isContainerNode)) {
            throw mistake(path, "write a map from attribute to text");
        }
        return all(wanted.propertyStream()
                .map(entry -> attribute(path, entry.getKey(), entry.getValue().asText(), matches))
                .toList());
    }

    private static Predicate<Event> attribute(
            String path, String name, String wanted, BiPredicate<String, String> matches) {
        if (!Event.isAttributeName(name)) {
            throw mistake(path, "\"" + name + "\" is no attribute name; use lower-case letters and digits");
        }
        return event -> {
            var actual = event.attribute(name);
            return actual != null && matches.test(actual, wanted);
        };
    }

    private static Predicate<Event> cesql(String path, String text) {
        try {
            return new Cesql(text)::holds;
        } catch (IllegalArgumentException e) {
            throw mistake(path, String.valueOf(e.getMessage()));
        }
    }

    private static Predicate<Event> all(List<Predicate<Event>> filters) {
        return filters.stream().reduce(Predicate::and).orElse(event -> true);
    }

    private static IllegalArgumentException mistake(String path, String remedy) {
        return new IllegalArgumentException(path + ": " + remedy);
    }
}
