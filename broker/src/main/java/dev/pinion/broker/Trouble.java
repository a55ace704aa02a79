package dev.pinion.broker;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.broker.Health;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.stream.Stream;

/** A failure that a resource's status can show as it is. */
public final class Trouble extends RuntimeException {
    private final transient Health health;

    public Trouble(Health health) {
        super(health.message(), null, false, false);
        this.health = health;
    }

    public static Trouble failing(String reason, String message) {
        return new Trouble(Health.failing(reason, message));
    }

    public static Trouble stuck(String reason, String message) {
        return new Trouble(Health.stuck(reason, message));
    }

    /** What a failure says of a part. {@code reason} is for one that is no Trouble. */
    public static Health healthOf(Throwable failure, String reason) {
        return failure instanceof Trouble trouble ? trouble.health : Health.failing(reason, describe(failure));
    }

    /** The innermost cause, in words that are the same each time. */
    public static String describe(Throwable failure) {
        var innermost = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .reduce((outer, inner) -> inner)
                .orElse(failure);
        return innermost instanceof UnknownHostException || failure instanceof UnknownHostException
                ? "no such host"
                : requireNonNullElse(
                        innermost.getMessage(), innermost.getClass().getSimpleName());
    }
}
