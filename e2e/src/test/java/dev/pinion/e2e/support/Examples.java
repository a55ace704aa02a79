package dev.pinion.e2e.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The Functions that OpenFunction publishes. They are not part of this repository; without them a test is skipped. */
public final class Examples {
    private static final Path SHARED = Shell.CHECKOUT.resolveSibling("shared");

    /** One Function, as it was written. Several have the same name, and some name the namespace default. */
    public record Example(String source, String yaml) {
        public JsonNode json() {
            try {
                return new YAMLMapper().readTree(yaml);
            } catch (IOException e) {
                throw new UncheckedIOException(source, e);
            }
        }

        /** In a version that is served, with an image and something to do with it. */
        public boolean isComplete() {
            var spec = json().path("spec");
            return !yaml.contains("core.openfunction.io/v1alpha1")
                    && spec.has("image")
                    && (spec.has("build") || spec.has("serving"));
        }
    }

    private Examples() {}

    public static Path corpus(String part) {
        var path = SHARED.resolve("corpus/openfunction").resolve(part);
        assumeTrue(Files.exists(path), "OpenFunction's files are not at " + path);
        return path;
    }

    public static List<Example> ofSamples() throws IOException {
        var examples = new ArrayList<Example>();
        try (var files = Files.list(corpus("manifests"))) {
            for (var file : files.sorted().toList()) {
                for (var document : Files.readString(file).split("(?m)^--- *$", -1)) {
                    var example = new Example(file.getFileName().toString(), document.stripIndent());
                    if (example.json().path("kind").asText().equals("Function")) {
                        examples.add(example);
                    }
                }
            }
        }
        return examples;
    }

    public static List<Example> ofDocumentation() throws IOException {
        return ofDocumentation("core.openfunction.io");
    }

    /** The objects of an API group, in the order of the page. */
    public static List<Example> ofDocumentation(String group) throws IOException {
        var page = SHARED.resolve("reference/openfunction-concepts.txt");
        assumeTrue(Files.exists(page), "OpenFunction's documentation is not at " + page);
        return FlatYaml.objectsIn(Files.readAllLines(page), group).entrySet().stream()
                .map(found -> new Example(page.getFileName() + ":" + found.getKey(), found.getValue()))
                .toList();
    }

    public static String stream(List<Example> examples) {
        return examples.stream().map(example -> "---\n" + example.yaml() + "\n").collect(Collectors.joining());
    }
}
