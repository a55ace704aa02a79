package dev.pinion.cli.input;

/** Bounds the memory, stack and time that one run's input may take. docs/render.md states the numbers. */
final class Limits {
    static final int SOURCE_MIB = 8;
    static final int DEPTH = 100;
    static final int ALIASED_VALUES = 100_000;
    static final int VALUES = 500_000;
    static final int CHARACTERS = 32_000_000;

    private long values;
    private long characters;

    /** Accounts for one key or value, written out or reached through an alias. */
    void count(int line, int depth, int length) throws Unreadable {
        values++;
        characters += length;
        if (depth > DEPTH) {
            throw new Unreadable(line, "nested more than " + DEPTH + " levels deep; flatten it");
        }
        if (exhausted()) {
            var limit = values > VALUES ? VALUES + " keys and values" : CHARACTERS + " characters";
            throw new Unreadable(
                    line, "the input has more than " + limit + " with its aliases expanded; render it in parts");
        }
    }

    boolean exhausted() {
        return values > VALUES || characters > CHARACTERS;
    }
}
