package dev.pinion.broker.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.CallsConfig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here has a client, so nothing is sent anywhere. */
class CallbacksTest {
    @ParameterizedTest
    @ValueSource(strings = {"169.254.1.1", "fe80::1", "::ffff:169.254.1.1", "64:ff9b::a9fe:101"})
    void aLinkLocalAddressIsRefusedThoughListed(String address) {
        var url = "http://" + (address.contains(":") ? "[" + address + "]" : address);

        assertThatThrownBy(() -> Callbacks.allowed(url, new CallsConfig("fn", "key", List.of(url))))
                .hasMessageContaining("link-local");
    }

    @Test
    void aUrlMayHave2048Characters() {
        var entry = "https://hooks.test/";
        var config = new CallsConfig("fn", "key", List.of(entry));
        var longest = entry + "a".repeat(2048 - entry.length());

        assertThat(Callbacks.allowed(longest, config).host()).isEqualTo("hooks.test");
        assertThatThrownBy(() -> Callbacks.allowed(longest + "a", config))
                .hasMessageContaining("more than 2048 characters")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(400));
    }

    @Test
    void nothingIsAllowedByDefault() {
        assertThatThrownBy(() -> Callbacks.allowed("https://hooks.test/", new CallsConfig("fn", "key", List.of())))
                .hasMessageContaining("allowedCallbacks")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(403));
    }
}
