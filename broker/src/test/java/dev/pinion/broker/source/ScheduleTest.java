package dev.pinion.broker.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final Instant MONDAY = Instant.parse("2026-03-23T10:00:30.500Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */15 * * * *                  |              | 2026-03-23T10:15:00Z
            */20 * * * * *                |              | 2026-03-23T10:00:40Z
            0 0 12 ? * sun                |              | 2026-03-29T12:00:00Z
            0 0 * * 7                     |              | 2026-03-29T00:00:00Z
            0 9 * * 2-5                   |              | 2026-03-24T09:00:00Z
            0 0 1 * 5                     |              | 2026-03-27T00:00:00Z
            0 0 29 FEB *                  |              | 2028-02-29T00:00:00Z
            @weekly                       |              | 2026-03-29T00:00:00Z
            @daily                        | Asia/Tokyo   | 2026-03-23T15:00:00Z
            CRON_TZ=Europe/Paris 0 12 * * 0 |            | 2026-03-29T10:00:00Z
            @every 1m30s                  |              | 2026-03-23T10:01:30Z
            """)
    void findsTheNextTick(String schedule, String zone, Instant tick) {
        assertThat(Schedule.of(schedule, zone).after(MONDAY)).isEqualTo(tick);
    }

    @Test
    void aDailyTickFiresOnceOnTheDayThatHasItsTimeTwice() {
        var schedule = Schedule.of("30 2 * * *", "Europe/Paris");
        var first = schedule.after(Instant.parse("2026-10-24T12:00:00Z"));
        assertThat(schedule.after(first)).isEqualTo("2026-10-26T01:30:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            * * * *      |      | five or six fields
            @often       |      | five or six fields
            61 * * * *   |      | 61
            0 0 31 2 *   |      | no such day
            @every 10ms  |      | 1s or more
            @every soon  |      | write a duration
            @daily       | Mars | no time zone
            """)
    void refusesWithTheCause(String schedule, String zone, String cause) {
        assertThatThrownBy(() -> Schedule.of(schedule, zone))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void afterALongAbsenceOnlyRecentTicksOrElseTheLastAreMadeUp() {
        var lastWeek = MONDAY.minus(Duration.ofDays(7));
        assertThat(CronSource.next(Schedule.of("* * * * *", null), lastWeek, MONDAY))
                .isEqualTo("2026-03-23T09:51:00Z");
        assertThat(CronSource.next(Schedule.of("@daily", null), lastWeek, MONDAY))
                .isEqualTo("2026-03-23T00:00:00Z");
    }
}
