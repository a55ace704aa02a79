package dev.pinion.e2e.support;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

public final class Eventually {
    private Eventually() {}

    /** Waits until the assertions hold, asking less often as time goes by. The limit is there to end a failing run, not to judge speed. */
    public static void eventually(ThrowingRunnable assertions) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval((count, last) -> Duration.ofMillis(Math.min(100L * count, 1000)))
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(assertions);
    }
}
