package dev.pinion.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A command that has run to its end. */
record Run(int status, String out, String err) {
    static Run pinion(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Pinion.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }

    /** Those of the output that are not empty. */
    List<JsonNode> documents() throws IOException {
        try (var documents = new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(out)) {
            return documents.readAll().stream().filter(JsonNode::isObject).toList();
        }
    }
}
