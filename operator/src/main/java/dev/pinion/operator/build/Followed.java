package dev.pinion.operator.build;

import dev.pinion.crds.Condition;
import java.util.Optional;

/**
 * Where following stands in one pass.
 *
 * @param sighting absent until the first answer; mistakes in the annotations come as one
 */
public record Followed(Optional<Following.Type> type, Optional<Following.Sighting> sighting) {
    public static final Followed NOTHING = new Followed(Optional.empty(), Optional.empty());

    public static Followed mistaken(String why) {
        return new Followed(Optional.empty(), Optional.of(new Following.Sighting("", why)));
    }

    /** Also while the annotations have a mistake, so that a typo rolls no pod. */
    boolean mayPinImage() {
        return type.map(Following.Type.IMAGE::equals).orElse(sighting.isPresent());
    }

    Optional<String> image() {
        return value().filter(unused -> type.equals(Optional.of(Following.Type.IMAGE)));
    }

    Optional<String> source() {
        return value().filter(unused -> !type.equals(Optional.of(Following.Type.IMAGE)));
    }

    /** Between answers, as after a restart, the stored one stands. */
    Optional<Condition> condition(Optional<Condition> stored) {
        return sighting.map(seen -> seen.failure().isEmpty()
                        ? Condition.of(Following.CONDITION, true, "Polling", "")
                        : Condition.of(
                                Following.CONDITION,
                                false,
                                "CannotFollow",
                                "Cannot follow changes: " + seen.failure() + "."))
                .or(() -> stored.filter(unused -> type.isPresent()));
    }

    private Optional<String> value() {
        return sighting.map(Following.Sighting::value).filter(value -> !value.isEmpty());
    }
}
