package dev.pinion.operator.build;

import dev.pinion.crds.function.FunctionStatus;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** OpenFunction's states of a build. */
public enum BuildState {
    CREATED,
    BUILDING,
    SUCCEEDED,
    FAILED,
    TIMEOUT,
    CANCELED;

    static Optional<BuildState> of(FunctionStatus.@Nullable Phase phase) {
        return Stream.of(values())
                .filter(state -> phase != null && state.text().equals(phase.state()))
                .findFirst();
    }

    String text() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Its reason, where there is no more to say. */
    String reason() {
        return compareTo(SUCCEEDED) > 0 ? "Build" + text() : text();
    }

    boolean isOver() {
        return compareTo(SUCCEEDED) >= 0;
    }
}
