package dev.pinion.crds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class GoDurationPropertyTest {
    private static final Pattern ACCEPTED_AT_APPLY =
            Pattern.compile(Formats.DURATION.split("'", -1)[1]);

    @Property(seed = "1")
    void partsAddUp(
            @ForAll @IntRange(max = 100_000) int hours,
            @ForAll @IntRange(max = 999) int seconds,
            @ForAll @IntRange(max = 999) int millis) {
        var whole = Duration.ofHours(hours).plusSeconds(seconds).plusMillis(millis);

        assertThat(GoDuration.parse(hours + "h" + seconds + "s" + millis + "ms"))
                .isEqualTo(whole);
        assertThat(GoDuration.parse(String.format(Locale.ROOT, "%d.%03ds%dm", seconds, millis, hours * 60)))
                .isEqualTo(whole);
    }

    @Property(seed = "1", tries = 5000)
    void exactlyWhatTheSchemaAcceptsIsRead(@ForAll("nearDurations") String text) {
        if (ACCEPTED_AT_APPLY.matcher(text).matches()) {
            assertThat(GoDuration.parse(text)).isGreaterThanOrEqualTo(Duration.ZERO);
        } else {
            assertThatIllegalArgumentException().isThrownBy(() -> GoDuration.parse(text));
        }
    }

    @Provide
    Arbitrary<String> nearDurations() {
        return Arbitraries.of("0", "1", "99999999999", ".", ".5", "-", " ", "h", "m", "s", "ms", "µs", "d")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }
}
