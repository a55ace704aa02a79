package dev.pinion.cli.doctor;

import dev.pinion.cli.cluster.Rights;
import java.util.Locale;
import java.util.function.Function;

record Finding(String subject, Verdict verdict, String text) {
    enum Verdict {
        OK,
        /** Something that not every install needs is amiss. */
        WARNING,
        FAILED,
        /** The user may not look. */
        UNKNOWN,
        FOUND,
        ABSENT
    }

    /** A check that the user has no right to make does not stop the others. */
    static Finding unlessForbidden(String subject, Function<String, Finding> check) {
        return Rights.ifAllowed(() -> check.apply(subject))
                .orElse(new Finding(subject, Verdict.UNKNOWN, "You may not look at this."));
    }

    String line() {
        return "%-8s %-20s %s"
                .formatted(verdict.name().toLowerCase(Locale.ROOT), subject, text)
                .replaceAll("\\p{Cc}+", " ")
                .stripTrailing();
    }
}
