package dev.pinion.cli.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** The values of {@code --output}. */
public enum Format {
    TEXT,
    JSON,
    YAML;

    /** The value, or for people the text; with no line break at the end. */
    public String write(Object value, Supplier<String> text) {
        return switch (this) {
            case TEXT -> text.get();
            case JSON -> Json.tree(value).toPrettyString();
            case YAML -> Yaml.write(value);
        };
    }

    /** For a list that needs no end: each entry is one line of JSON, or one YAML document. */
    public String writeEntry(Object entry, Supplier<String> text) {
        return this == JSON ? Json.tree(entry).toString() : write(entry, text);
    }

    private static final class Yaml {
        private static final YAMLMapper MAPPER =
                YAMLMapper.builder().disable(YAMLGenerator.Feature.SPLIT_LINES).build();

        static String write(Object value) {
            try {
                return MAPPER.writeValueAsString(Json.tree(value)).stripTrailing();
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
