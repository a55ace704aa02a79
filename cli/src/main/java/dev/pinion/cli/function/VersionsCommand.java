package dev.pinion.cli.function;

import dev.pinion.cli.cluster.Format;
import dev.pinion.crds.function.Function;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import picocli.CommandLine.Command;

@Command(name = "versions", description = "List a function's versions, and which of them get its requests.")
public final class VersionsCommand extends FunctionCommand {
    @Override
    void run(KubernetesClient client, Function function) {
        var history = history(client, function);
        var rows = history.versions().stream()
                .map(version -> VersionRow.of(version, history))
                .toList();
        if (rows.isEmpty() && format == Format.TEXT) {
            err().println(name + " has no versions."
                    + whyNotReady(function).map(why -> " " + why).orElse(""));
        } else {
            out().println(format.write(rows, () -> VersionRow.table(rows, Instant.now())));
        }
    }
}
