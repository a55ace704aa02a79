package dev.pinion.cli.events;

import dev.pinion.crds.broker.DeadLetter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that goes through a bus's dead letters. */
abstract class LettersCommand extends BusCommand {
    @Option(
            names = "--subscriber",
            paramLabel = "NAME",
            description = "Only those of one TRIGGER, TRIGGER/SUBSCRIBER or EVENTSOURCE.")
    private @Nullable String subscriber;

    interface Visitor {
        void visit(DeadLetter letter) throws InterruptedException;
    }

    /** Only those that are there now, since one that is replayed may come back. Returns how many there were. */
    int forEachLetter(BusConsole console, Visitor visitor) throws InterruptedException {
        long last = console.get("/dead-letters/last", Long.class);
        int count = 0;
        for (long position = 0; position < last; ) {
            var page = console.get("/dead-letters?after=" + position, DeadLetter[].class);
            position = page.length == 0 ? last : page[page.length - 1].number();
            for (var letter : page) {
                if (letter.number() <= last
                        && (subscriber == null || (letter.subscriber() + "/").startsWith(subscriber + "/"))) {
                    visitor.visit(letter);
                    count++;
                }
            }
        }
        return count;
    }

    boolean hasSubscriber() {
        return subscriber != null;
    }
}
