package dev.pinion.cli.function;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.pinion.crds.Condition;
import dev.pinion.crds.Formats;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What a command about one Function does around its own work: it connects, finds the Function, and reports a failure. */
@Command(exitCodeOnInvalidInput = 1)
abstract class FunctionCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Parameters(paramLabel = "NAME", description = "The Function.")
    String name = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "text|json|yaml",
            description = "Default: text.")
    Format format = Format.TEXT;

    abstract void run(KubernetesClient client, Function function) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        // The libraries log stack traces for the failures that we explain.
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        try (var client = cluster.connect()) {
            try {
                run(client, find(client));
                return 0;
            } catch (KubernetesClientException e) {
                throw Failure.of(e, client.getMasterUrl().toString());
            }
        } catch (Failure failure) {
            err().println("error: " + failure.getMessage());
            return 1;
        }
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Another of our commands for the same function, as the user would type it. */
    String sibling(String verb) {
        return command.root().name() + " " + verb + " " + name;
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

    private Function find(KubernetesClient client) {
        if (!name.matches(Formats.DNS_LABEL)) {
            throw new Failure("\"" + name + "\" is no Function's name", "Write lower-case letters, digits and '-'.");
        }
        var function = client.resources(Function.class).withName(name).get();
        if (function == null) {
            throw client.supports(Function.class)
                    ? new Failure(
                            "There is no Function \"" + name + "\" in the namespace \"" + client.getNamespace() + "\"",
                            "List them with kubectl get functions -A.")
                    : new Failure(
                            "Pinion is not installed in the cluster at " + client.getMasterUrl(),
                            "Install it, or choose another cluster with --context.");
        }
        return function;
    }
}
