package dev.pinion.broker.source;

import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import dev.pinion.broker.Trouble;
import dev.pinion.crds.GoDuration;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ticks of a cron source, in the syntax of the Go library that Dapr and Knative use. Every pod computes the same ones. */
@FunctionalInterface
interface Schedule {
    Map<String, String> DESCRIPTORS = Map.of(
            "@yearly",
            "0 0 1 1 *",
            "@annually",
            "0 0 1 1 *",
            "@monthly",
            "0 0 1 * *",
            "@weekly",
            "0 0 * * 0",
            "@daily",
            "0 0 * * *",
            "@midnight",
            "0 0 * * *",
            "@hourly",
            "0 * * * *");

    /** The first tick that is later than the time. */
    Instant after(Instant time);

    /** Throws IllegalArgumentException, which says what to write. */
    static Schedule of(String text, @Nullable String timezone) {
        var words = new ArrayList<>(List.of(text.strip().split("\\s+", -1)));
        var zone = zone(
                words.get(0).matches("(CRON_)?TZ=.*")
                        ? words.remove(0).replaceFirst(".*=", "")
                        : Payloads.given(timezone).orElse("UTC"));
        if (words.size() == 2 && words.get(0).equals("@every")) {
            return every(GoDuration.parse(words.get(1)));
        }
        var written = String.join(" ", words);
        var fields =
                DESCRIPTORS.getOrDefault(written, written).replace('?', '*').toUpperCase(Locale.ROOT);
        int count = fields.split(" ", -1).length;
        if (count != 5 && count != 6) {
            throw new IllegalArgumentException("schedule \"" + text
                    + "\": write five or six fields, a descriptor such as @hourly, or @every and a duration");
        }
        var ticks = parse(count == 5 ? "0 " + fields : fields, text);
        Schedule schedule = time -> ticks.nextExecution(
                        time.truncatedTo(ChronoUnit.SECONDS).atZone(zone))
                .orElseThrow(() -> new IllegalArgumentException("schedule \"" + text + "\": there is no such day"))
                .toInstant();
        schedule.after(Instant.now());
        return schedule;
    }

    /** Counted from 1970, not from the start of a pod, so that a restart shifts nothing. */
    private static Schedule every(Duration period) {
        long millis = period.toMillis();
        if (millis < 1000) {
            throw new IllegalArgumentException("schedule: @every needs 1s or more");
        }
        return time -> Instant.ofEpochMilli((time.toEpochMilli() / millis + 1) * millis);
    }

    private static ExecutionTime parse(String sixFields, String asWritten) {
        var syntax = CronDefinitionBuilder.defineCron()
                .withSeconds()
                .withStrictRange()
                .and()
                .withMinutes()
                .withStrictRange()
                .and()
                .withHours()
                .withStrictRange()
                .and()
                .withDayOfMonth()
                .withStrictRange()
                .and()
                .withMonth()
                .withStrictRange()
                .and()
                .withDayOfWeek()
                .withValidRange(0, 7)
                .withMondayDoWValue(1)
                .withIntMapping(7, 0)
                .withStrictRange()
                .and()
                .instance();
        try {
            return ExecutionTime.forCron(new CronParser(syntax).parse(sixFields));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("schedule \"" + asWritten + "\": " + Trouble.describe(e));
        }
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("\"" + name + "\" is no time zone; write one such as Europe/Paris");
        }
    }
}
