package dev.pinion.broker.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class SchedulePropertyTest {
    private static final long FROM = 1_700_000_000;
    private static final long UNTIL = 1_900_000_000;

    @Property(seed = "1", tries = 300)
    void theNextTickIsTheFirstMinuteThatFits(
            @ForAll @IntRange(min = 1, max = 59) int step,
            @ForAll @IntRange(max = 23) int hour,
            @ForAll @IntRange(max = 7) int weekday,
            @ForAll @LongRange(min = FROM, max = UNTIL) long second) {
        var now = Instant.ofEpochSecond(second);
        var expected = Stream.iterate(
                        now.truncatedTo(ChronoUnit.MINUTES)
                                .atZone(ZoneOffset.UTC)
                                .plusMinutes(1),
                        time -> time.plusMinutes(1))
                .filter(time -> time.getMinute() % step == 0
                        && time.getHour() == hour
                        && time.getDayOfWeek().getValue() % 7 == weekday % 7)
                .findFirst()
                .orElseThrow();

        assertThat(Schedule.of("*/" + step + " " + hour + " * * " + weekday, null)
                        .after(now))
                .isEqualTo(expected.toInstant());
    }

    @Property(seed = "1", tries = 100)
    void aDailyTickComesOnceADayThroughChangesOfTheClocks(
            @ForAll("zones") String zone, @ForAll @IntRange(min = 4, max = 22) int hour) {
        var schedule = Schedule.of("30 " + hour + " * * *", zone);
        var ticks = Stream.iterate(schedule.after(Instant.ofEpochSecond(FROM)), schedule::after)
                .limit(370)
                .map(tick -> LocalDateTime.ofInstant(tick, ZoneId.of(zone)))
                .toList();

        assertThat(ticks)
                .isEqualTo(Stream.iterate(ticks.get(0), tick -> tick.plusDays(1))
                        .limit(370)
                        .toList());
    }

    @Property(seed = "1")
    void anyTextIsAScheduleThatMovesOnOrIsRefusedWithACause(@ForAll("nearSchedules") String text) {
        var now = Instant.ofEpochSecond(FROM);
        try {
            assertThat(Schedule.of(text, null).after(now)).isAfter(now);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageContaining("schedule");
        }
    }

    @Provide
    Arbitrary<String> zones() {
        return Arbitraries.of("UTC", "Europe/Paris", "America/Santiago", "Australia/Lord_Howe", "Asia/Kathmandu");
    }

    @Provide
    Arbitrary<String> nearSchedules() {
        return Arbitraries.of(
                        "*", "*", "*", "*", "?", "0", "2", "31", "60", "*/0", "*/5", "5-2", "1,3", "-1", "mon", "L")
                .list()
                .ofMinSize(4)
                .ofMaxSize(7)
                .map(fields -> String.join(" ", fields));
    }
}
