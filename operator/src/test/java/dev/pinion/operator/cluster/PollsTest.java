package dev.pinion.operator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PollsTest {
    @ParameterizedTest
    @CsvSource({
        "10, 0, 0, 9000",
        "10, 0, 1, 11000",
        "10, 3, 0.5, 80000",
        "10, 5000, 0.5, 300000",
        "3600, 2, 0.5, 3600000"
    })
    void thePauseHasJitterAndGrowsWithFailuresUpToALimit(int seconds, int failures, double random, long millis) {
        assertThat(Polls.pause(Duration.ofSeconds(seconds), failures, random).toMillis())
                .isBetween(millis - 1, millis + 1);
    }
}
