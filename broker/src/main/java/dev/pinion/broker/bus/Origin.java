package dev.pinion.broker.bus;

/**
 * Where an event reaches a bus from.
 *
 * @param name what a Trigger's input names; empty for an event of no source
 * @param distinct whether each arrival counts, even one that equals an earlier one
 */
public record Origin(String name, boolean distinct) {
    static final Origin NONE = new Origin("", true);
}
