package dev.pinion.cli.events;

import picocli.CommandLine.Command;

@Command(
        name = "events",
        description = "Send events to a bus, watch it, and see and replay its dead letters.",
        footer = "%nEach needs the rights, in the namespace, to list pods and to get and create pods/portforward.",
        subcommands = {SendCommand.class, TailCommand.class, DeadLettersCommand.class, ReplayCommand.class})
public final class EventsCommand {}
