package dev.pinion.broker.event;

/** Why a request, or an event in it, is not taken, with the HTTP status that says so. */
public final class Refusal extends RuntimeException {
    private final int status;

    public Refusal(int status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    public static Refusal malformed(String cause) {
        return new Refusal(400, cause);
    }

    public static Refusal tooLarge(String cause) {
        return new Refusal(413, cause);
    }

    public static Refusal busy() {
        return new Refusal(429, "the broker is busy");
    }

    public int status() {
        return status;
    }
}
