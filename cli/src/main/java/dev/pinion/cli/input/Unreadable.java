package dev.pinion.cli.input;

/** A mistake after which the rest of a source cannot be read. */
final class Unreadable extends Exception {
    private final int line;
    private final String problem;

    /** For a mistake in the source as a whole. */
    Unreadable(String problem) {
        this(0, problem);
    }

    Unreadable(int line, String problem) {
        super(problem);
        this.line = line;
        this.problem = problem;
    }

    int line() {
        return line;
    }

    String problem() {
        return problem;
    }
}
