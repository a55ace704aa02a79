package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.delivery.AddressGuard.Rule;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.http.RequestOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard has no client, and its resolver is a fake, so nothing is sent anywhere. */
class AddressGuardTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"169.254.1.1", "[fe80::1]", "[::ffff:169.254.1.1]", "[64:ff9b::a9fe:101]", "[fd00:ec2::254]"})
    void aLinkLocalAddressIsRefusedAlsoBehindAName(String address) {
        for (var rule : new Rule[] {Rule.SINK, Rule.CALLBACK}) {
            assertThat(admit(rule, "http://" + address + "/", "10.0.0.7").cause())
                    .hasMessageContaining("link-local");
            assertThat(admit(rule, "https://a.test/", address).cause()).hasMessageContaining("a.test has a link-local");
        }
    }

    @Test
    void theInstallMayAllowIt() {
        assertThat(admit(Rule.ANYWHERE, "http://a.test/", "169.254.1.1").succeeded())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1", "0.0.0.0"})
    void noNameLeadsACallbackToTheBrokerItself(String address) {
        assertThat(admit(Rule.CALLBACK, "http://a.test/", address).cause()).hasMessageContaining("the broker itself");
        assertThat(admit(Rule.SINK, "http://a.test/", address).succeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://localhost/", "http://127.0.0.1/"})
    void aCallbackMayNameLoopbackOutright(String url) {
        assertThat(admit(Rule.CALLBACK, url, "127.0.0.1").succeeded()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void theRequestGoesToTheAddressThatWasCheckedUnderItsOwnName(Rule rule) {
        var request = admit(rule, "https://a.test/a?b", "10.0.0.7").result();

        assertThat(request.getServer()).hasToString("10.0.0.7:443");
        assertThat(request.getHost() + request.getURI()).isEqualTo("a.test/a?b");
    }

    private static Future<RequestOptions> admit(Rule rule, String url, String resolved) {
        var request = new RequestOptions().setAbsoluteURI(url);
        return new AddressGuard(
                        host -> Future.succeededFuture(NetUtil.createInetAddressFromIpAddressString(resolved)), rule)
                .admit(request.getHost(), request);
    }
}
