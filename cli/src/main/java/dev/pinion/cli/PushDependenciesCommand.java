package dev.pinion.cli;

import dev.pinion.operator.source.DependencyLayer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "push-dependencies",
        hidden = true,
        description = "Push installed dependencies as an image, as the last step of their Job does.")
final class PushDependenciesCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private String base = "";

    @Parameters(index = "1")
    private String target = "";

    @Option(names = "--insecure", arity = "1")
    private boolean insecure;

    @Override
    public Integer call() throws Exception {
        var layer = new DependencyLayer(Path.of(DependencyLayer.FOLDER), Path.of(DependencyLayer.LOGINS), insecure);
        return PodStep.run("Pushed", () -> layer.push(base, target));
    }
}
