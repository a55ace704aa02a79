package dev.pinion.broker;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.broker.Health;
import java.net.UnknownHostException;
import java.util.List;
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

    /** The failure itself, and then its causes. The list is cut short, since they may form a circle. */
    public static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
    }

    /** The innermost cause, in words that are the same each time. */
    public static String describe(Throwable failure) {
        var causes = causes(failure);
        var innermost = causes.get(causes.size() - 1);
        return innermost instanceof UnknownHostException || failure instanceof UnknownHostException
                ? "no such host"
                : requireNonNullElse(
                        innermost.getMessage(), innermost.getClass().getSimpleName());
    }
}
