package dev.pinion.runtime;

/** A worker gave no answer. */
final class Stopped extends Exception {
    enum By {
        TIMEOUT,
        MEMORY,
        CRASH
    }

    final By by;

    private Stopped(By by, String message) {
        super(message);
        this.by = by;
    }

    static Stopped timeout() {
        return new Stopped(By.TIMEOUT, "The function timed out");
    }

    static Stopped memory() {
        return new Stopped(By.MEMORY, "The function ran out of memory");
    }

    static Stopped crash(String detail) {
        return new Stopped(By.CRASH, "The function crashed: " + detail);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
