package dev.pinion.cli.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.cluster.Failure;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Queue dead letters again, for the subscriber that did not get them and no other.")
final class ReplayCommand extends LettersCommand {
    @Parameters(index = "1..*", paramLabel = "NUMBER", description = "As dead-letters lists them.")
    private List<Long> numbers = new ArrayList<>();

    @Option(names = "--all", description = "Every dead letter of the bus.")
    private boolean all;

    @Option(names = "--to", paramLabel = "TRIGGER/SUBSCRIBER", description = "Give them to this subscriber instead.")
    private @Nullable String to;

    @Option(names = "--discard", description = "Remove them, and send nothing.")
    private boolean discard;

    private record Done(long number, String action) {}

    @Override
    void run(BusConsole console) throws InterruptedException {
        if (numbers.isEmpty() != (all || hasSubscriber()) || (discard && to != null)) {
            throw new Failure(
                    "It is not clear what to do",
                    "Write either numbers, or --all or --subscriber; and either --to or --discard.");
        }
        for (long number : numbers) {
            replay(console, number);
        }
        if (numbers.isEmpty() && forEachLetter(console, letter -> replay(console, letter.number())) == 0) {
            err().println("There are no dead letters.");
        }
    }

    private void replay(BusConsole console, long number) throws InterruptedException {
        var path = "/dead-letters/" + number;
        if (discard) {
            console.send(path, HttpRequest.newBuilder().DELETE());
        } else {
            console.send(
                    path + "/replay" + (to == null ? "" : "?to=" + URLEncoder.encode(to, UTF_8)),
                    HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.noBody()));
        }
        var done = new Done(number, discard ? "discarded" : "replayed");
        print(done, () -> number + " " + done.action());
    }
}
