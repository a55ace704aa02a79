package dev.pinion.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** OpenFunction's own samples, which are not part of this repository. */
class CorpusTest {
    private static final Path CORPUS = Path.of("../../shared/corpus/openfunction/manifests");
    private static final int FRAGMENT_LINES = 6; // They show only which image to write.
    private static final Pattern OUR_KIND =
            Pattern.compile("(?m)^kind: (Function|Gateway|EventBus|EventSource|Trigger)\\s*$");

    @TestFactory
    Stream<DynamicTest> samplesAreReadUnlessAClusterWouldRefuseThem() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "OpenFunction's samples are not in " + CORPUS);
        try (var files = Files.list(CORPUS)) {
            return files.sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private static void check(Path file) throws Exception {
        var text = Files.readString(file);
        if (text.contains("core.openfunction.io/v1alpha1")) {
            assertThat(Inputs.mistakes(file).lines())
                    .allMatch(line -> line.endsWith("write apiVersion: core.openfunction.io/v1beta2"));
        } else if (text.lines().count() == FRAGMENT_LINES) {
            assertThat(Inputs.mistakes(file)).hasLineCount(1).contains("add serving to run the image");
        } else {
            assertThat(Inputs.read(file))
                    .hasSize((int) OUR_KIND.matcher(text).results().count())
                    .isNotEmpty();
        }
    }
}
