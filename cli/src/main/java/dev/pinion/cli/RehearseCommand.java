package dev.pinion.cli;

import dev.pinion.cli.rehearsal.Rehearsal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "rehearse",
        hidden = true,
        description = "Run each server once on loopback, as the image's build does for its class cache.")
final class RehearseCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, InterruptedException {
        var admin = new AdminServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        new Rehearsal(admin.metrics()).run(config -> ServerOptions.connect(config, Duration.ofMinutes(1)));
        return 0;
    }
}
