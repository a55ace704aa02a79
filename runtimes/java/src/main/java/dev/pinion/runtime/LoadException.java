package dev.pinion.runtime;

/** Why code cannot be loaded, in words for its author. */
final class LoadException extends Exception {
    final int exitCode;
    final int httpStatus;

    private LoadException(int exitCode, int httpStatus, String message) {
        super(message);
        this.exitCode = exitCode;
        this.httpStatus = httpStatus;
    }

    static LoadException code(String message) {
        return new LoadException(65, 422, message);
    }

    static LoadException dependencies(String message) {
        return new LoadException(69, 422, message);
    }

    static LoadException tooLarge() {
        return new LoadException(65, 413, "The request is over 16 MiB");
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
