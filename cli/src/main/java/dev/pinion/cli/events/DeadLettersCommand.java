package dev.pinion.cli.events;

import picocli.CommandLine.Command;

@Command(name = "dead-letters", description = "List the events that could not be delivered, with the cause.")
final class DeadLettersCommand extends LettersCommand {
    @Override
    void run(BusConsole console) throws InterruptedException {
        if (forEachLetter(console, letter -> print(letter, () -> Lines.of(letter))) == 0) {
            err().println("There are no dead letters.");
        }
    }
}
