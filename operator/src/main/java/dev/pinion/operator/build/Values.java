package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.BuildParameter;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarSourceBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a strategy's placeholders stand for in one build. A value is put in once, and is never read as a template. */
final class Values {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([-\\w]+)(:json)?}");
    private static final String FIELD = "spec.build.shipwright.params: ";

    private final Map<String, List<Value>> byName = new HashMap<>();
    private final List<EnvVar> references = new ArrayList<>();

    /** {@code forKubernetes} has its dollar signs doubled, or has the kubelet put in a variable. */
    private record Value(String text, String forKubernetes, boolean referred) {
        static Value of(String text) {
            return new Value(text, escape(text), false);
        }
    }

    /** Throws {@link Hindrance} for a parameter that the strategy does not have, or cannot take. */
    Values(String strategyName, Strategy strategy, List<BuildParameter> given) {
        strategy.parameters()
                .forEach((name, parameter) -> set(name, split(parameter, requireNonNullElse(parameter.value(), ""))));
        for (var one : given) {
            var known = strategy.parameters().entrySet().stream()
                    .filter(entry -> entry.getKey().equals(one.name())
                            || entry.getValue().spellings().contains(one.name()))
                    .findFirst()
                    .orElseThrow(() -> invalid("the strategy " + strategyName + " has no parameter " + one.name()
                            + "; it has " + new TreeSet<>(strategy.parameters().keySet())));
            var values = valuesOf(one, known.getValue());
            if (!values.isEmpty()) {
                byName.put(known.getKey(), values);
            }
        }
        strategy.parameters()
                .forEach((name, parameter) -> byName.computeIfPresent(
                        name,
                        (key, values) -> values.stream()
                                .filter(value -> !value.text().equals(parameter.absentIf()))
                                .toList()));
    }

    static String escape(String text) {
        return text.replace("$", "$$");
    }

    void set(String name, List<String> texts) {
        byName.put(
                name,
                texts.stream().filter(text -> !text.isEmpty()).map(Value::of).toList());
    }

    void add(String name, String text) {
        byName.computeIfPresent(
                name,
                (key, values) -> Stream.concat(values.stream(), Stream.of(Value.of(text)))
                        .distinct()
                        .toList());
    }

    /** Whether it comes from a Secret or a ConfigMap. */
    boolean isReferred(String name) {
        return byName.getOrDefault(name, List.of()).stream().anyMatch(Value::referred);
    }

    /** The variables that these texts for Kubernetes use. */
    List<EnvVar> referencesIn(List<String> texts) {
        return references.stream()
                .filter(variable -> texts.stream().anyMatch(text -> text.contains("$(" + variable.getName() + ")")))
                .toList();
    }

    /** For a container's command or variables. */
    Stream<String> forKubernetes(String template) {
        return fill(template, Value::forKubernetes);
    }

    Stream<String> plain(String template) {
        return fill(template, Value::text);
    }

    private Stream<String> fill(String template, Function<Value, String> form) {
        var lists = PLACEHOLDER
                .matcher(template)
                .results()
                .filter(found -> found.group(2) == null)
                .map(found -> valuesOf(found.group(1)).size())
                .toList();
        int count = lists.contains(0)
                ? 0
                : lists.stream().mapToInt(size -> size).max().orElse(1);
        return IntStream.range(0, count)
                .mapToObj(i -> PLACEHOLDER.matcher(template).replaceAll(found -> {
                    var texts = valuesOf(found.group(1)).stream().map(form).toList();
                    return Matcher.quoteReplacement(
                            found.group(2) == null ? texts.get(Math.min(i, texts.size() - 1)) : Json.canonical(texts));
                }));
    }

    private List<Value> valuesOf(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private List<Value> valuesOf(BuildParameter given, Strategy.Parameter parameter) {
        if (!given.values().isEmpty() && !parameter.list()) {
            throw invalid(given.name() + " takes one value, not a list");
        }
        var items = given.values().isEmpty()
                ? List.of(new BuildParameter.Item(given.value(), given.configMapValue(), given.secretValue()))
                : given.values();
        var values = items.stream()
                .flatMap(item -> reference(item)
                        .map(Stream::of)
                        .orElseGet(() -> split(parameter, requireNonNullElse(item.value(), "")).stream()
                                .filter(text -> !text.isEmpty())
                                .map(Value::of)))
                .toList();
        var pattern = parameter.pattern();
        if (pattern != null
                && values.stream()
                        .anyMatch(value -> value.referred() || !value.text().matches(pattern))) {
            throw invalid(given.name() + " must be written here, and match " + pattern);
        }
        return values;
    }

    /** Only a list of hosts is split at commas; a build argument may hold one. */
    private static List<String> split(Strategy.Parameter parameter, String text) {
        return parameter.list() && parameter.pattern() != null
                ? List.of(text.strip().split("\\s*,\\s*", -1))
                : List.of(text);
    }

    private Optional<Value> reference(BuildParameter.Item item) {
        var key = item.secretValue() != null ? item.secretValue() : item.configMapValue();
        if (key == null) {
            return Optional.empty();
        }
        boolean secret = item.secretValue() != null;
        var name = "PINION_PARAMETER_" + references.size();
        var source = secret
                ? new EnvVarSourceBuilder().withNewSecretKeyRef(key.key(), key.name(), null)
                : new EnvVarSourceBuilder().withNewConfigMapKeyRef(key.key(), key.name(), null);
        references.add(new EnvVar(name, null, source.build()));
        var mark = secret ? "${SECRET_VALUE}" : "${CONFIGMAP_VALUE}";
        var around = Stream.of(requireNonNullElse(key.format(), mark).split(Pattern.quote(mark), -1))
                .map(Values::escape);
        return Optional.of(new Value("", around.collect(joining("$(" + name + ")")), true));
    }

    private static Hindrance invalid(String why) {
        return Hindrance.stalled("BuildInvalid", FIELD + why + ".");
    }
}
