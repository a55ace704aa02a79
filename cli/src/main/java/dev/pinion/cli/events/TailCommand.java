package dev.pinion.cli.events;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.broker.PastEvent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tail", description = "Print the events of a bus as they come. It takes none from a subscriber.")
final class TailCommand extends BusCommand {
    private static final long POLL_MILLIS = 300;

    @Option(names = "--since", paramLabel = "DURATION", description = "Begin this far back, such as 10m. Default: now.")
    private String since = "0";

    @Option(names = "--no-follow", description = "End after the last event that is there.")
    private boolean once;

    @Override
    void run(BusConsole console) throws InterruptedException {
        long position = console.get("/history/position?millisAgo=" + millisAgo(), Long.class);
        while (true) {
            var page = console.get("/history?after=" + position, PastEvent[].class);
            for (var past : page) {
                print(past, () -> Lines.of(past));
                position = past.number();
            }
            if (page.length == 0) {
                if (once) {
                    return;
                }
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    private long millisAgo() {
        try {
            return GoDuration.parse(since).toMillis();
        } catch (IllegalArgumentException e) {
            throw new Failure("--since " + since + " is no duration", "Write one such as 90s or 1h30m.");
        }
    }
}
