package dev.pinion.router.warm;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeatherRunsTest {
    private final FeatherRuns runs = new FeatherRuns(null, null, Depot.NONE);

    @Test
    void allNamespacesTogetherGetSixteenMebibytesUntilARunEnds() {
        var end = Promise.<Void>promise();
        for (var namespace : List.of("a", "b", "c", "d")) {
            assertThat(runs.withRoomFor(namespace, 4 << 20, end::future).failed())
                    .isFalse();
        }

        assertThat(runs.withRoomFor("e", 1, Future::succeededFuture).cause())
                .isInstanceOfSatisfying(
                        FeatherError.class, error -> assertThat(error.status()).isEqualTo(429));

        end.complete();
        assertThat(runs.withRoomFor("e", 1, Future::succeededFuture).succeeded())
                .isTrue();
    }
}
