package dev.pinion.e2e.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The programs of dev/tool. */
public final class Tools {
    private static final Map<String, String> PATHS = new ConcurrentHashMap<>();

    private Tools() {}

    public static List<String> command(String tool, String... arguments) {
        var path =
                PATHS.computeIfAbsent(tool, name -> Shell.run("dev/tool", name).strip());
        return Stream.concat(Stream.of(path), Stream.of(arguments)).toList();
    }

    /** Runs install, upgrade or template on the chart, with values in YAML's flow style. */
    public static Shell.Result chart(String verb, String values, String... options) {
        var arguments = Stream.of(verb, "pinion", "config/chart", "--namespace", "openfunction", "--values", "-");
        return Shell.attempt(
                "{" + values + "}",
                command("helm", Stream.concat(arguments, Stream.of(options)).toArray(String[]::new)));
    }

    public static List<JsonNode> documents(String yaml) {
        try (var documents = new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(yaml)) {
            return documents.readAll().stream().filter(JsonNode::isObject).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
