package dev.pinion.crds;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/** Durations as Go writes them, such as {@code 1h30m}. */
public final class GoDuration {
    private static final Pattern PART = Pattern.compile("\\G([0-9]*\\.?[0-9]+)(ns|us|µs|ms|s|m|h)");
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private GoDuration() {}

    public static Duration parse(String text) {
        var nanos = BigDecimal.ZERO;
        int end = 0;
        for (var part = PART.matcher(text); part.find(); end = part.end()) {
            var unit = BigDecimal.valueOf(unit(part.group(2)).getDuration().toNanos());
            nanos = nanos.add(new BigDecimal(part.group(1)).multiply(unit));
        }
        if (!text.equals("0") && (end == 0 || end < text.length())) {
            throw new IllegalArgumentException("\"" + text + "\": " + Formats.DURATION_MESSAGE);
        }
        return Duration.ofNanos(nanos.min(LONGEST).longValue());
    }

    private static ChronoUnit unit(String suffix) {
        return switch (suffix) {
            case "h" -> ChronoUnit.HOURS;
            case "m" -> ChronoUnit.MINUTES;
            case "s" -> ChronoUnit.SECONDS;
            case "ms" -> ChronoUnit.MILLIS;
            case "ns" -> ChronoUnit.NANOS;
            default -> ChronoUnit.MICROS;
        };
    }
}
