package dev.pinion.operator.webhook;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyringTest {
    private static final String HOST = "webhook.test";
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void overThreeYearsWhatAnyReplicaServesIsAlwaysValidAndTrusted() {
        var step = Duration.ofHours(12);
        var before = Keyring.of(Map.of()).renewed(HOST, START);
        var served = new HashSet<Identity>();
        int writes = 0;
        for (var now = START.plus(step); now.isBefore(START.plus(Duration.ofDays(3 * 365))); now = now.plus(step)) {
            var after = Keyring.of(before.data()).renewed(HOST, now);
            var lagging = before.toServe(now.minus(step));

            assertThat(trusted(before)).contains(after.toServe(now).certificate());
            assertThat(trusted(after)).contains(lagging.certificate());
            assertThat(lagging.expiry()).isAfter(now);
            writes += after.data().equals(before.data()) ? 0 : 1;
            served.add(after.toServe(now));
            before = after;
        }
        assertThat(served).hasSize(4);
        assertThat(writes).isEqualTo(6);
    }

    @Test
    void whatHasExpiredOrCannotBeReadIsReplaced() {
        var expired = Keyring.of(Map.of()).renewed(HOST, START);
        var later = START.plus(Duration.ofDays(400));

        assertThat(expired.renewed(HOST, later).identities())
                .hasSize(1)
                .doesNotContainAnyElementsOf(expired.identities());
        assertThat(Keyring.of(Map.of("a", "bm8=")).renewed(HOST, later).data())
                .hasSize(1)
                .doesNotContainKey("a");
    }

    private static String trusted(Keyring keyring) {
        var bundle = new String(Base64.getDecoder().decode(keyring.caBundle()), US_ASCII);
        assertThat(bundle).doesNotContain("KEY-----");
        return bundle;
    }
}
