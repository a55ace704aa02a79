package dev.pinion.cli;

import dev.pinion.router.ClusterFeed;
import dev.pinion.router.Ports;
import dev.pinion.router.Router;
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

    @Option(names = "--threads", description = "Event loops. Default: one for each processor, and at most 4.")
    private int threads = Math.min(4, Runtime.getRuntime().availableProcessors());

    @Option(names = "--drain-seconds", description = "How long requests in flight may take at shutdown. Default: 300.")
    private int drainSeconds = 300;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var admin = server.startAdmin();
        var router = new Router(Ports.DEFAULT, threads, admin.metrics());
        router.start();
        new ClusterFeed(server.client(), router).start();
        admin.setReady(true);
        return server.runUntilStopped(() -> {
            admin.setReady(false);
            router.drain(NOTICE, Duration.ofSeconds(drainSeconds));
        });
    }
}
