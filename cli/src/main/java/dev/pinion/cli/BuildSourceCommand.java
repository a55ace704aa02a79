package dev.pinion.cli;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.operator.source.SourceStep;
import dev.pinion.operator.source.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "build-source",
        hidden = true,
        description = "Fetch a build's source, as the first step of its pod does.")
final class BuildSourceCommand implements Callable<Integer> {
    /** From which the operator learns what was fetched, or why nothing was. */
    private static final Path RESULT = Path.of("/dev/termination-log");

    @Override
    public Integer call() throws IOException {
        var step = Json.MAPPER.readValue(requireNonNullElse(System.getenv(SourceStep.VARIABLE), ""), SourceStep.class);
        try {
            var fetched =
                    Json.canonical(step.run(Path.of("/"), requireNonNullElse(System.getenv(SourceStep.MORE_ENV), "")));
            System.out.println("Fetched " + fetched);
            Files.writeString(RESULT, fetched);
            return 0;
        } catch (Unavailable e) {
            System.err.println(e.getMessage());
            Files.writeString(RESULT, String.valueOf(e.getMessage()));
            return 1;
        }
    }
}
