package dev.pinion.cli;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.operator.source.SourceStep;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "build-source",
        hidden = true,
        description = "Fetch a build's source, as the first step of its pod does.")
final class BuildSourceCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        var step = Json.MAPPER.readValue(requireNonNullElse(System.getenv(SourceStep.VARIABLE), ""), SourceStep.class);
        var more = requireNonNullElse(System.getenv(SourceStep.MORE_ENV), "");
        return PodStep.run("Fetched", () -> Json.canonical(step.run(Path.of("/"), more)));
    }
}
