package dev.pinion.broker.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.CallsConfig;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard has no client, and its resolver is a fake, so nothing is sent anywhere. */
class CallbackGuardTest {
    private static CallbackGuard resolvingTo(String address) {
        return new CallbackGuard(host -> Future.succeededFuture(NetUtil.createInetAddressFromIpAddressString(address)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"169.254.1.1", "fe80::1", "::ffff:169.254.1.1", "64:ff9b::a9fe:101"})
    void aLinkLocalAddressIsRefusedThoughListedAndAlsoBehindAName(String address) {
        var url = "http://" + (address.contains(":") ? "[" + address + "]" : address);

        assertThatThrownBy(() -> CallbackGuard.allowed(url, new CallsConfig("fn", "key", List.of(url))))
                .hasMessageContaining("link-local");
        assertThat(resolvingTo(address).addressOf("hooks.test").cause()).hasMessageContaining("link-local");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1", "0.0.0.0"})
    void noNameLeadsToTheBrokerItself(String address) {
        assertThat(resolvingTo(address).addressOf("hooks.test").cause()).hasMessageContaining("the broker itself");
    }

    @Test
    void anAddressInTheClusterIsCalled() {
        assertThat(resolvingTo("10.0.0.7").addressOf("hooks.test").result().getHostAddress())
                .isEqualTo("10.0.0.7");
    }

    @Test
    void nothingIsAllowedByDefault() {
        assertThatThrownBy(() -> CallbackGuard.allowed("https://hooks.test/", new CallsConfig("fn", "key", List.of())))
                .hasMessageContaining("allowedCallbacks")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(403));
    }
}
