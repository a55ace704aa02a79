package dev.pinion.broker;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Which of a namespace's broker pods does what only one may do, and what it leaves for the next. It is used on the loop. */
public interface Leadership {
    /** Says whether this pod has such work. {@code listener} is told, on any thread, when it gains or loses the lead. */
    void want(boolean wanted, Consumer<Boolean> listener);

    /** What this or an earlier leader noted. */
    Optional<String> recall(String key);

    void note(String key, String value);

    void forgetAllBut(Set<String> keys);
}
