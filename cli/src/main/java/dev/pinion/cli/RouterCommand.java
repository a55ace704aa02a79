package dev.pinion.cli;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.router.Ports;
import dev.pinion.router.Router;
import dev.pinion.router.cluster.ClusterDepot;
import dev.pinion.router.cluster.ClusterFeed;
import dev.pinion.router.cluster.ClusterScaler;
import dev.pinion.router.proxy.Spans;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "router", description = "Run the router, as its pod does.")
final class RouterCommand implements Callable<Integer> {
    private static final Duration NOTICE = Duration.ofSeconds(5);

    @Mixin
    private ServerOptions server = new ServerOptions();

    @Mixin
    private ScopeOption scope = new ScopeOption();

    @Option(names = "--threads", description = "Event loops. Default: one for each processor, and at most 4.")
    private int threads = Math.min(4, Runtime.getRuntime().availableProcessors());

    @Option(names = "--drain-seconds", description = "How long requests in flight may take at shutdown. Default: 300.")
    private int drainSeconds = 300;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var admin = server.startAdmin();
        var client = server.client();
        var router = new Router(
                Ports.DEFAULT,
                threads,
                new ClusterScaler(client),
                new ClusterDepot(client),
                admin.metrics(),
                Spans.configuredBy(System.getenv()));
        router.start();
        ClusterFeed.start(client, scope.value(), router, requireNonNullElse(System.getenv("HOSTNAME"), ""));
        admin.setReady(true);
        return server.runUntilStopped(() -> {
            admin.setReady(false);
            router.drain(NOTICE, Duration.ofSeconds(drainSeconds));
        });
    }
}
