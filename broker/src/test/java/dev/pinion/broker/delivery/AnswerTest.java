package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.events.Delivery;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    @Test
    void onlyWhatKnativeRetriesIsRetried() {
        assertThat(IntStream.range(0, 500).filter(status -> answer(status, 0).isWorthRetrying()))
                .containsExactly(0, 404, 408, 409, 429);
        assertThat(IntStream.range(500, 600))
                .allMatch(status -> answer(status, 0).isWorthRetrying());
    }

    @Test
    void linearWaitsTheSameEachTimeAndExponentialDoublesUpToTenMinutes() {
        assertThat(waits(Map.of("backoffPolicy", "linear", "backoffDelay", "PT1S")))
                .containsExactly(1000L, 1000L, 1000L, 1000L);
        assertThat(waits(Map.of("backoffPolicy", "exponential", "backoffDelay", "PT3M")))
                .containsExactly(180_000L, 360_000L, 600_000L, 600_000L);
    }

    @Test
    void whatIsNotWrittenIsAsAtKnativesStockBroker() {
        assertThat(waits(Map.of())).containsExactly(200L, 400L, 800L, 1600L);
        assertThat(policy(Map.of()).retries()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({
        "429, 5, PT1M, 5000",
        "503, 5, PT1M, 5000",
        "500, 5, PT1M, 200",
        "429, 500, PT1M, 60000",
        "429, 5, PT0S, 200",
        "429, 0, PT1M, 200",
        "429, soon, PT1M, 200"
    })
    void retryAfterLengthensTheWaitUpToItsLimit(int status, String header, String limit, long millis) {
        assertThat(answer(status, Courier.retryAfter(status, header))
                        .waitAfter(1, policy(Map.of("retryAfterMax", limit))))
                .isEqualTo(millis);
    }

    @Test
    void retryAfterMayBeADate() {
        var date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
        assertThat(Courier.retryAfter(503, date)).isBetween(3_000_000L, 3_600_000L);
    }

    private static List<Long> waits(Map<String, String> delivery) {
        return IntStream.rangeClosed(1, 4)
                .mapToObj(attempt -> answer(500, 0).waitAfter(attempt, policy(delivery)))
                .toList();
    }

    private static DeliveryPolicy policy(Map<String, String> delivery) {
        return DeliveryPolicy.of(Json.MAPPER.convertValue(delivery, Delivery.class), 1);
    }

    private static Answer answer(int status, long retryAfterMillis) {
        return new Answer(status, "", retryAfterMillis, Optional.empty());
    }
}
