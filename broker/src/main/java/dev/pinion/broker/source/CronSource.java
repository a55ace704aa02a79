package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Leadership;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Parts;
import dev.pinion.broker.Trouble;
import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Cron;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/** Fires on the leading pod, which notes each tick for its successor. A tick's time is its id. */
final class CronSource {
    /** Of the ticks that were missed for longer, only the last is made up. */
    private static final Duration CATCH_UP = Duration.ofMinutes(10);

    private final Loop loop;
    private final Cron cron;
    private final Outlet outlet;
    private final Leadership leadership;
    private final Schedule schedule;
    private final String key;
    private final byte[] data;
    private Instant last;

    CronSource(Loop loop, SourceConfig config, Cron cron, Outlet outlet, Leadership leadership) {
        this.loop = loop;
        this.cron = cron;
        this.outlet = outlet;
        this.leadership = leadership;
        schedule = Schedule.of(cron.schedule(), cron.timezone());
        key = keyOf(config);
        data = payload(cron);
        last = leadership.recall(key).map(Instant::parse).orElseGet(Instant::now);
    }

    /** A changed schedule has missed nothing. */
    static String keyOf(SourceConfig config) {
        var when = config.cron() == null
                ? ""
                : config.cron().schedule() + " " + config.cron().timezone();
        return "cron-" + DaprTokens.hash(config.id() + " " + when).substring(0, 16);
    }

    Parts.Part start() {
        leadership.note(key, last.toString());
        outlet.upstreamIs(Health.WELL);
        var ended = loop.repeat(this::fireWhenDue).otherwiseEmpty();
        return () -> ended;
    }

    private Future<Boolean> fireWhenDue() {
        var now = Instant.now();
        var tick = next(schedule, last, now);
        if (tick.isAfter(now) || outlet.isClosed()) {
            // A timer does not follow the clock, so a long wait is taken in parts.
            return outlet.pause(Math.min(Duration.between(now, tick).toMillis() + 1, 60_000))
                    .map(true);
        }

        return outlet.send(
                        Payloads.typed(outlet.event("cron", tick.toString(), data), cron.contentType())
                                .with("time", tick.toString()),
                        requireNonNullElse(cron.attempts(), Integer.MAX_VALUE))
                .onSuccess(unused -> {
                    last = tick;
                    leadership.note(key, tick.toString());
                })
                .map(true);
    }

    static byte[] payload(Cron cron) {
        if (cron.dataBase64() == null) {
            return requireNonNullElse(cron.data(), "").getBytes(UTF_8);
        }
        try {
            return Base64.getDecoder().decode(cron.dataBase64().replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw Trouble.stuck("SourceInvalid", "dataBase64 is not base64.");
        }
    }

    static Instant next(Schedule schedule, Instant last, Instant now) {
        var oldest = now.minus(CATCH_UP);
        var tick = schedule.after(last);
        if (!tick.isBefore(oldest)) {
            return tick;
        }
        var recent = schedule.after(oldest);
        if (!recent.isAfter(now)) {
            return recent;
        }
        for (var later = schedule.after(tick); !later.isAfter(now); later = schedule.after(later)) {
            tick = later;
        }
        return tick;
    }
}
