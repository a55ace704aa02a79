package dev.pinion.router.pods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.Workloads;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PoolsTest {
    private final Pools pools = new Pools(new SimpleMeterRegistry(), pool -> {});

    private long fill(String name) {
        pools.set(Workloads.of(name, Workloads.policy("queueLimit: 2000"), 0, List.of()));
        return Stream.generate(Patient::new)
                .takeWhile(pools.get("team/" + name)::enqueue)
                .count();
    }

    @Test
    void allQueuesTogetherAreBoundedButEachKeepsSomeRoom() {
        assertThat(Stream.of("a", "b", "c").map(this::fill)).containsExactly(2000L, 48L, 32L);

        pools.remove("team/a");

        assertThat(fill("d")).isEqualTo(2048 - 48 - 32);
    }

    private static final class Patient implements Waiter {
        @Override
        public void admit(Upstream pod) {}

        @Override
        public void turnAway() {}
    }
}
