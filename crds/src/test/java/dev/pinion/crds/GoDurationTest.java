package dev.pinion.crds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoDurationTest {
    @ParameterizedTest
    @CsvSource({"0,PT0S", "90s,PT90S", "1h30m,PT90M", "1.5h,PT90M", ".5s,PT0.5S", "1m5ms,PT60.005S", "3µs,PT0.000003S"})
    void reads(String text, Duration expected) {
        assertThat(GoDuration.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5", "-1s", "1d", "1s x", "s"})
    void refuses(String text) {
        assertThatThrownBy(() -> GoDuration.parse(text)).hasMessageContaining("such as 90s");
    }
}
