package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard has no client, and its resolver is a fake, so nothing is sent anywhere. */
class SinkGuardTest {
    private static SinkGuard resolvingTo(String address, boolean allowsLinkLocal) {
        return new SinkGuard(
                host -> Future.succeededFuture(NetUtil.createInetAddressFromIpAddressString(address)), allowsLinkLocal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"169.254.1.1", "[fe80::1]", "[::ffff:169.254.1.1]", "[64:ff9b::a9fe:101]", "[fd00:ec2::254]"})
    void aLinkLocalAddressIsRefusedAlsoBehindAName(String address) {
        assertThat(resolvingTo("10.0.0.7", false)
                        .admit(HttpMethod.POST, "http://" + address + "/")
                        .cause())
                .hasMessageContaining("link-local");
        assertThat(resolvingTo(address, false)
                        .admit(HttpMethod.POST, "https://sink.test/")
                        .cause())
                .hasMessageContaining("sink.test has a link-local");
    }

    @Test
    void theInstallMayAllowIt() {
        assertThat(resolvingTo("169.254.1.1", true)
                        .admit(HttpMethod.POST, "http://sink.test/")
                        .succeeded())
                .isTrue();
    }

    @Test
    void theRequestGoesToTheAddressThatWasCheckedUnderItsOwnName() {
        var request = resolvingTo("10.0.0.7", false)
                .admit(HttpMethod.POST, "https://sink.test/a?b")
                .result();

        assertThat(request.getServer()).hasToString("10.0.0.7:443");
        assertThat(request.getHost() + request.getURI()).isEqualTo("sink.test/a?b");
    }
}
