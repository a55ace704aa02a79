package dev.pinion.e2e.support;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds our objects in a web page's text, which has lost their indentation and sometimes their line breaks. Each key goes
 * under the nearest mapping whose schema has it. Keys and values stay as written.
 */
final class FlatYaml {
    private static final Pattern LINE = Pattern.compile("(- )?(?:([\\w./-]+):(?: (.*))?|(?<=- )(?:\\S+|echo .*))");
    private static final Pattern BEFORE_KEY = Pattern.compile("(?<! -) (?=(- )?[\\w./-]+:( |$))");

    private static final Map<String, JsonNode> SCHEMAS = new ConcurrentHashMap<>();

    private record Level(JsonNode schema, int indent, Set<String> keys) {
        Level(JsonNode schema, int indent) {
            this(schema, indent, new HashSet<>());
        }

        JsonNode named(String key) {
            return schema.path("properties").path(key);
        }

        boolean takesAnyKey() {
            return schema.has("additionalProperties") || !schema.has("type");
        }
    }

    private final Deque<Level> open = new ArrayDeque<>();

    private FlatYaml(JsonNode schema) {
        open.push(new Level(schema, 0));
    }

    /** By line number. Those that leave parts out with "..." are not YAML, and are passed over. */
    static Map<Integer, String> objectsIn(List<String> page, String group) {
        var found = new TreeMap<Integer, String>();
        for (int i = 0; i < page.size(); i++) {
            int start = page.get(i).indexOf("apiVersion: " + group + "/");
            if (start < 0) {
                continue;
            }
            var text = page.get(i).substring(start);
            var lines = text.contains("kind:")
                    ? List.of(BEFORE_KEY.split(text, -1))
                    : page.subList(i, page.size()).stream()
                            .filter(line -> !line.startsWith("#"))
                            .takeWhile(LINE.asMatchPredicate().or("..."::equals))
                            .toList();
            if (!lines.contains("...")) {
                var kind = lines.get(1).replaceFirst("kind: ", "").toLowerCase(Locale.ROOT);
                var file = kind + (kind.endsWith("s") ? "es." : "s.") + group;
                var nesting = new FlatYaml(
                        lines.get(0).endsWith("v1beta1")
                                ? schema("v1beta1/" + file, "/0/value")
                                : schema(file, "/spec/versions/0"));
                found.put(
                        i + 1,
                        String.join("\n", lines.stream().map(nesting::indent).toList()));
            }
        }
        return found;
    }

    /** The object with which the lines begin. {@code crd} is its file in crds/manifests, with no extension. */
    static String nest(List<String> lines, String crd) {
        var nesting = new FlatYaml(schema(crd, "/spec/versions/0"));
        return lines.stream()
                .filter(line -> !line.startsWith("#"))
                .takeWhile(LINE.asMatchPredicate())
                .map(nesting::indent)
                .collect(joining("\n"));
    }

    private String indent(String line) {
        var parts = LINE.matcher(line).results().findFirst().orElseThrow();
        var key = parts.group(2);
        boolean item = parts.group(1) != null;
        if (item) {
            var list = closeUpTo(level -> level.schema().has("items"), line);
            open.push(new Level(list.schema().get("items"), list.indent() + 2));
        } else {
            Predicate<Level> expects =
                    level -> !level.named(key).isMissingNode() && !level.keys().contains(key);
            closeUpTo(open.stream().anyMatch(expects) ? expects : Level::takesAnyKey, line);
        }
        var level = open.element();
        if (key != null) {
            level.keys().add(key);
            if (parts.group(3) == null) {
                var schema = level.takesAnyKey() ? level.schema().path("additionalProperties") : level.named(key);
                open.push(new Level(schema, level.indent() + 2));
            }
        }
        return " ".repeat(level.indent() - (item ? 2 : 0)) + line;
    }

    private Level closeUpTo(Predicate<Level> wanted, String line) {
        while (!wanted.test(open.element())) {
            open.pop();
            if (open.isEmpty()) {
                throw new AssertionError("The schema has no place for " + line);
            }
        }
        return open.element();
    }

    private static JsonNode schema(String name, String version) {
        return SCHEMAS.computeIfAbsent(name, unused -> {
            try {
                return load(name, version);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static JsonNode load(String name, String version) throws IOException {
        var yaml = new YAMLMapper();
        var file = Shell.CHECKOUT.resolve("crds/manifests/" + name + ".yaml");
        var schema = yaml.readTree(file.toFile()).requiredAt(version + "/schema/openAPIV3Schema");
        yaml.readTree("{apiVersion: {}, kind: {}, metadata: {type: object, properties: {name: {}, namespace: {}}}}")
                .forEachEntry(schema.withObjectProperty("properties")::set);
        return schema;
    }
}
