package dev.pinion.broker.filter;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.broker.event.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The CloudEvents SQL test kit. */
class CesqlTckTest {
    private static final Path KIT = Path.of("../../shared/corpus/cesql-tck");

    /** Expressions stay text, whatever YAML would take them for. */
    record Case(
            String name,
            String expression,
            Object result,
            String error,
            Map<String, Object> event,
            Map<String, Object> eventOverrides) {}

    record Suite(String name, List<Case> tests) {}

    @Test
    void failsOnlyTheCaseThatIsDocumented() throws IOException {
        assumeTrue(Files.exists(KIT), "The test kit is not at " + KIT);
        var failed = new ArrayList<String>();
        int count = 0;
        try (var files = Files.newDirectoryStream(KIT, "*.yaml")) {
            for (var file : files) {
                for (var test :
                        new YAMLMapper().readValue(file.toFile(), Suite.class).tests()) {
                    count++;
                    var expected = test.error() == null
                            ? String.valueOf(test.result())
                            : test.error().equals("parse") ? "not parsed" : "error";
                    var actual = outcome(test);
                    if (!actual.equals(expected)) {
                        failed.add(test.expression() + " gives " + actual + ", not " + expected);
                    }
                }
            }
        }
        assertThat(count).isEqualTo(275);
        assertThat(failed).containsExactly("NOT 10 gives false, not error");
    }

    /** To a filter all errors are alike, and the value that comes with one does not count. */
    private static String outcome(Case test) {
        var attributes = new HashMap<>(requireNonNullElse(
                test.event(), Event.of("1", "/s", "t", new byte[0]).attributes()));
        attributes.putAll(requireNonNullElse(test.eventOverrides(), Map.of()));
        try {
            return new Cesql(test.expression())
                    .evaluate(new Event(attributes, new byte[0]))
                    .map(String::valueOf)
                    .orElse("error");
        } catch (IllegalArgumentException e) {
            return "not parsed";
        }
    }
}
