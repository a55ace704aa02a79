package dev.pinion.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

    /** On a file with this text, which the messages call {@code in}. */
    static Run onText(String command, Path folder, String text) throws IOException {
        var file = Files.writeString(folder.resolve("in.yaml"), text);
        var run = pinion(command, "-f", file);
        return new Run(run.status, run.out, run.err.replace(file.toString(), "in"));
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }

    void assertFails(String... words) {
        assertThat(status).isOne();
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("error: ").contains(words).doesNotContain("Exception");
    }

    /** Those of the output that are not empty. */
    List<JsonNode> documents() throws IOException {
        try (var documents = new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(out)) {
            return documents.readAll().stream().filter(JsonNode::isObject).toList();
        }
    }
}
