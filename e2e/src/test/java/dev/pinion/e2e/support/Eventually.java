package dev.pinion.e2e.support;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/** Waits until assertions hold, asking less often as time goes by. The limits are there to end a failing run, not to judge speed. */
public final class Eventually {
    /** Below Pinion's own fallbacks, of four minutes and more, so that none of them can pass a test. */
    private static final Duration LIMIT = Duration.ofMinutes(3);

    /** A build's pod requests no CPU, so beside other journeys a build of seconds takes minutes. */
    private static final Duration BUILD_LIMIT = Duration.ofMinutes(10);

    /** The usual limit, for a kubectl that waits. */
    public static final String TIMEOUT = "--timeout=" + LIMIT.toSeconds() + "s";

    private Eventually() {}

    public static void eventually(ThrowingRunnable assertions) {
        within(LIMIT, assertions);
    }

    public static void afterABuild(ThrowingRunnable assertions) {
        within(BUILD_LIMIT, assertions);
    }

    private static void within(Duration limit, ThrowingRunnable assertions) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval((count, last) -> Duration.ofMillis(Math.min(100L * count, 1000)))
                .atMost(limit)
                .untilAsserted(assertions);
    }
}
