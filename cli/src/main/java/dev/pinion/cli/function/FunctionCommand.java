package dev.pinion.cli.function;

import dev.pinion.cli.cluster.ClusterCommand;
import dev.pinion.cli.cluster.Functions;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command about one Function. */
abstract class FunctionCommand extends ClusterCommand {
    @Parameters(paramLabel = "NAME", description = "The Function.")
    String name = "";

    abstract void run(KubernetesClient client, Function function) throws InterruptedException;

    @Override
    protected final void run(KubernetesClient client) throws InterruptedException {
        run(client, Functions.named(client, name));
    }

    /** Another of our commands for the same function, as the user would type it. */
    String sibling(String verb) {
        return program() + " " + verb + " " + name;
    }

    History history(KubernetesClient client, Function function) {
        var versions = client.resources(FunctionVersion.class).withLabel(Labels.FUNCTION, name);
        return new History(function, versions.list().getItems());
    }

    static Optional<String> whyNotReady(Function function) {
        return function.status()
                .flatMap(status -> status.condition(Condition.READY))
                .filter(ready -> !ready.holds())
                .map(ready -> "The function is not Ready: " + ready.message());
    }
}
