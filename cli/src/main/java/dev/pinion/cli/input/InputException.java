package dev.pinion.cli.input;

/** The input has mistakes. The message lists them, one a line, and is ready to print. */
public final class InputException extends Exception {
    InputException(String message) {
        super(message);
    }
}
