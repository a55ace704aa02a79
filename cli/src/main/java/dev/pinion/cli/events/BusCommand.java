package dev.pinion.cli.events;

import dev.pinion.cli.cluster.ClusterCommand;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Tunnel;
import dev.pinion.crds.Formats;
import dev.pinion.crds.broker.Brokers;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.function.Supplier;
import picocli.CommandLine.Parameters;

/** A command about one bus. It talks to the namespace's own broker, also where a ClusterEventBus serves. */
abstract class BusCommand extends ClusterCommand {
    @Parameters(
            index = "0",
            paramLabel = "BUS",
            description = "The EventBus, or the ClusterEventBus that the namespace uses.")
    String bus = "";

    abstract void run(BusConsole console) throws InterruptedException;

    @Override
    protected final void run(KubernetesClient client) throws InterruptedException {
        if (!bus.matches(Formats.DNS_NAME)) {
            throw new Failure("\"" + bus + "\" is no bus's name", "Write lower-case letters, digits, '-' and '.'.");
        }
        var broker = Tunnel.target(client.pods().withLabel(Brokers.LABEL).list().getItems())
                .orElseThrow(() -> new Failure(
                        "No broker is ready in the namespace \"" + client.getNamespace() + "\"",
                        "See kubectl get eventbuses,eventsources,triggers."));
        try (var console = new BusConsole(client, broker, bus)) {
            run(console);
        }
    }

    void print(Object entry, Supplier<String> text) {
        out().println(format.writeEntry(entry, text));
        if (out().checkError()) {
            throw new Failure("Cannot write the output", "Check where it goes.");
        }
    }
}
