package dev.pinion.broker.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.Header;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A tenant may write into its own store, so what is stored is not trusted. */
class TripTest {
    private static final SubscriberConfig SUBSCRIBER = new SubscriberConfig(
            "id",
            "calls:fn",
            Selection.EVERYTHING,
            false,
            "http://router.test",
            null,
            false,
            null,
            null,
            null,
            DeliveryPolicy.DEFAULT,
            new CallsConfig("fn", "key", List.of("https://hooks.test/a")));

    @Test
    void aStoredCallPicksNeitherServerNorNamespaceNorKey() {
        var headers = List.of(
                new Header("HOST", "fn.other"),
                new Header("Pinion-Call-Route", "fn.other"),
                new Header("Pinion-Call-Key", "other"),
                new Header("Content-Length", "1"));

        var trip = Trip.toFunction(
                new CallHead("1", "fn", "rule", "fn.test", "GET", "/", headers, null), "ns", SUBSCRIBER);

        assertThat(trip.server().host()).isEqualTo("router.test");
        assertThat(trip.headers()).map(Header::value).containsExactly("pinion-call", "key", "fn.ns", "fn.test", "rule");
    }

    @Test
    void aStoredResultIsHeldAgainstTheListAgain() {
        assertThat(Trip.toCallback(new StoredCalls.ResultHead("https://hooks.test/a/b", List.of()), SUBSCRIBER)
                        .guarded())
                .isTrue();
        assertThatThrownBy(() ->
                        Trip.toCallback(new StoredCalls.ResultHead("https://hooks.test/b", List.of()), SUBSCRIBER))
                .hasMessageContaining("not allowed");
    }
}
