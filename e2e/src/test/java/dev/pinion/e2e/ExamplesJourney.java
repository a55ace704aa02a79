package dev.pinion.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Examples;
import dev.pinion.e2e.support.Examples.Example;
import dev.pinion.e2e.support.Kubectl;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** OpenFunction's samples and documentation, as the API server judges them. */
@SideBySide
class ExamplesJourney {
    private static Shell.Result dryRun(List<Example> examples) {
        return new Kubectl("default")
                .attempt(Examples.stream(examples), "create", "--dry-run=server", "--validate=strict", "-f", "-");
    }

    private static void assertAccepts(List<Example> examples, int count) {
        var result = dryRun(examples.stream().filter(Example::isComplete).toList());

        assertThat(result.succeeded().lines())
                .hasSize(count)
                .allMatch(line -> line.endsWith("created (server dry run)"));
        assertThat(result.err()).isEmpty();
    }

    @Test
    void everyCompleteSampleIsAccepted() throws IOException {
        assertAccepts(Examples.ofSamples(), 59);
    }

    @Test
    void everyCompleteFunctionOfTheDocumentationIsAccepted() throws IOException {
        assertAccepts(Examples.ofDocumentation(), 12);
    }

    @Test
    void theOtherSamplesAreRefusedWithTheReason() throws IOException {
        var others = Examples.ofSamples().stream()
                .filter(example -> !example.isComplete())
                .toList();
        var result = dryRun(others);

        assertThat(others)
                .hasSize(13)
                .filteredOn(it -> it.source().startsWith("readme-"))
                .hasSize(12);
        assertThat(result.out()).isEmpty();
        assertThat(result.failed())
                .contains("no matches for kind \"Function\" in version \"core.openfunction.io/v1alpha1\"");
        assertThat(result.failed().lines())
                .filteredOn(line -> line.contains("add serving to run the image"))
                .hasSize(12);
    }
}
