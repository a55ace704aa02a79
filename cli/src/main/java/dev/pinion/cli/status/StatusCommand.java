package dev.pinion.cli.status;

import static java.util.stream.Collectors.joining;

import dev.pinion.cli.cluster.ClusterCommand;
import dev.pinion.cli.cluster.Format;
import dev.pinion.cli.cluster.Functions;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description =
                "Draw a function with its versions, pods, routes and feeds, and name the first cause of any trouble.")
public final class StatusCommand extends ClusterCommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The Function. Default: each one of the namespace.")
    private @Nullable String name;

    @Override
    protected void run(KubernetesClient client) {
        var functions = name == null ? Functions.all(client) : List.of(Functions.named(client, name));
        var inventory =
                Inventory.read(client, kind -> err().println("You may not list " + kind + ", so they are left out."));
        var diagnoses = functions.stream()
                .map(function -> Diagnosis.of(new Overview(function, inventory).tree()))
                .toList();
        if (diagnoses.isEmpty() && format == Format.TEXT) {
            err().println("There is no Function in the namespace \"" + client.getNamespace() + "\".");
        } else {
            out().println(format.write(
                    name == null ? diagnoses : diagnoses.get(0),
                    () -> diagnoses.stream().map(Diagnosis::drawing).collect(joining("\n\n"))));
        }
    }
}
