package dev.pinion.cli.cluster;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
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
import picocli.CommandLine.Spec;

/** What every command that talks to a cluster does around its own work: it connects, and reports a failure. */
@Command(exitCodeOnInvalidInput = 1)
public abstract class ClusterCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "text|json|yaml",
            description = "Default: text.")
    protected Format format = Format.TEXT;

    protected abstract void run(KubernetesClient client) throws InterruptedException;

    /** Comes first, and returns whether that was all. */
    protected boolean runWithoutCluster() {
        return false;
    }

    @Override
    public final Integer call() throws InterruptedException {
        // The libraries log stack traces for the failures that we explain.
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        try {
            if (!runWithoutCluster()) {
                connectAndRun();
            }
            return 0;
        } catch (Failure failure) {
            err().println("error: " + failure.getMessage());
            return 1;
        }
    }

    private void connectAndRun() throws InterruptedException {
        try (var client = cluster.connect()) {
            try {
                run(client);
            } catch (KubernetesClientException e) {
                throw Failure.of(e, client.getMasterUrl().toString());
            }
        }
    }

    protected Optional<String> givenNamespace() {
        return cluster.namespace();
    }

    protected PrintWriter out() {
        return command.commandLine().getOut();
    }

    protected PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** As the user would type it. */
    protected String program() {
        return command.root().name();
    }
}
