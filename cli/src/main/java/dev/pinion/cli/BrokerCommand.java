package dev.pinion.cli;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Broker;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.cluster.ConfigFeed;
import dev.pinion.broker.cluster.LeaseLeadership;
import dev.pinion.broker.cluster.Reporter;
import dev.pinion.broker.cluster.WatchSource;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.WatchConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "broker", description = "Run the broker of a namespace, as its pod does.")
final class BrokerCommand implements Callable<Integer> {
    static final String ALLOW_LINK_LOCAL = "--allow-link-local-sinks";

    private static final Duration NOTICE = Duration.ofSeconds(5);

    @Mixin
    private ServerOptions server = new ServerOptions();

    @Option(
            names = "--drain-seconds",
            description = "How long deliveries under way may take at shutdown. Default: 300.")
    private int drainSeconds = 300;

    @Option(names = ALLOW_LINK_LOCAL, description = "Deliver events to link-local addresses too.")
    private boolean allowLinkLocalSinks;

    @Option(
            names = "--watch",
            description = "Be the Kubernetes source that $" + WatchConfig.VARIABLE + " describes, and nothing else.")
    private boolean watch;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var admin = server.startAdmin();
        return watch ? runWatch(admin) : runBroker(admin);
    }

    private int runBroker(AdminServer admin) throws InterruptedException {
        var client = server.client();
        var pod =
                requireNonNullElse(System.getenv("HOSTNAME"), UUID.randomUUID().toString());
        var reporter = new Reporter(client, pod);
        var leadership = new LeaseLeadership(client, pod, Executors.newSingleThreadScheduledExecutor());
        var broker = new Broker(leadership, reporter, admin.metrics(), allowLinkLocalSinks);
        reporter.start(Executors.newSingleThreadScheduledExecutor());
        leadership.start();
        ConfigFeed.start(client, broker).join();
        broker.listen("0.0.0.0", Brokers.PORT, Brokers.CONSOLE_PORT);
        admin.setReady(true);
        return server.runUntilStopped(() -> {
            admin.setReady(false);
            broker.stop(NOTICE, Duration.ofSeconds(drainSeconds));
            leadership.settle();
        });
    }

    private int runWatch(AdminServer admin) throws IOException, InterruptedException {
        try {
            WatchSource.start(
                    server.client(),
                    Json.MAPPER.readValue(
                            requireNonNullElse(System.getenv(WatchConfig.VARIABLE), ""), WatchConfig.class));
        } catch (Trouble e) {
            System.err.println(e.getMessage()); // The pod's last words reach the EventSource's status.
            return 1;
        }
        admin.setReady(true);
        return server.runUntilStopped(() -> {});
    }
}
