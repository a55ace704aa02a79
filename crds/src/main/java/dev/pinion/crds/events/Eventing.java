package dev.pinion.crds.events;

import dev.pinion.crds.Formats;
import dev.pinion.crds.GoDuration;
import java.time.Duration;
import java.time.format.DateTimeParseException;

/** What the four event kinds share. */
public final class Eventing {
    public static final String GROUP = "events.openfunction.io";
    public static final String VERSION = "v1alpha1";
    static final String STATUS_COLUMN = ".status.conditions[?(@.type==\"Ready\")].reason";
    static final String LOG_LEVEL = "Accepted for compatibility. Failures are always logged, and payloads never.";

    /** A NATS subject with no wildcard, and none of the server's own. */
    public static final String TOPIC = "^[A-Za-z0-9][-_A-Za-z0-9]*(\\.[-_A-Za-z0-9]+)*$";

    public static final String DURATION = Formats.DURATION
            + " || (self.matches('^P([0-9]{1,4}D)?(T([0-9]{1,6}H)?([0-9]{1,6}M)?([0-9]{1,6}([.][0-9]{1,9})?S)?)?$') && self.matches('[DHMS]$'))";
    public static final String DURATION_MESSAGE = "write a duration with a unit, such as 200ms or PT0.2S";

    private Eventing() {}

    /** Reads a duration as Go writes it, which OpenFunction uses, or in ISO 8601 form, which Knative uses. */
    public static Duration duration(String text) {
        try {
            return text.startsWith("P") ? Duration.parse(text) : GoDuration.parse(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("\"" + text + "\": " + DURATION_MESSAGE, e);
        }
    }
}
