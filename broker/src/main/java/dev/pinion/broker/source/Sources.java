package dev.pinion.broker.source;

import static java.util.Objects.requireNonNull;

import dev.pinion.broker.Leadership;
import dev.pinion.broker.Parts;
import dev.pinion.broker.Shared;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.bus.Buses;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The sources of a broker. */
public final class Sources {
    private final Shared shared;
    private final Buses buses;
    private final Leadership leadership;
    private final Parts<SourceConfig> parts = new Parts<>(SourceConfig::id, this::start);
    private final Map<String, WebhookSource> webhooks = new HashMap<>();
    private Map<String, SourceConfig> current = Map.of();
    private String namespace = "";

    public Sources(Shared shared, Buses buses, Leadership leadership) {
        this.shared = shared;
        this.buses = buses;
        this.leadership = leadership;
    }

    public void configure(BrokerConfig config, boolean leads) {
        namespace = config.namespace();
        // A webhook has nothing to end, so it never waits for a source that has.
        var hooks = config.sources().stream()
                .filter(source -> source.webhook() != null)
                .collect(Collectors.toMap(
                        source -> Brokers.sourcePath(source.eventSource(), source.event()), source -> source));
        current.forEach((path, source) -> {
            if (!source.equals(hooks.get(path))) {
                requireNonNull(webhooks.remove(path)).close();
            }
        });
        hooks.forEach((path, source) ->
                webhooks.computeIfAbsent(path, unused -> new WebhookSource(shared.loop(), source, outlet(source))));
        current = hooks;
        leadership.forgetAllBut(config.sources().stream().map(CronSource::keyOf).collect(Collectors.toSet()));
        parts.become(config.sources().stream()
                .filter(source -> source.webhook() == null && (leads || !source.runsOnOnePod()))
                .toList());
    }

    public Optional<WebhookSource> webhookAt(String path) {
        return Optional.ofNullable(webhooks.get(path));
    }

    /** Webhooks go on until the port closes. */
    public Future<Void> stop(Predicate<SourceConfig> which) {
        return parts.become(parts.wanted().stream().filter(which.negate()).toList());
    }

    private Outlet outlet(SourceConfig config) {
        return new Outlet(shared, buses, namespace, config);
    }

    private Parts.Part start(SourceConfig config) {
        var outlet = outlet(config);
        try {
            var source = source(config, outlet);
            return () -> {
                outlet.close();
                return source.stop();
            };
        } catch (RuntimeException e) {
            outlet.upstreamIs(Health.stuck("SourceInvalid", Trouble.describe(e)));
            return () -> {
                outlet.close();
                return Future.succeededFuture();
            };
        }
    }

    private Parts.Part source(SourceConfig config, Outlet outlet) {
        if (config.kafka() != null) {
            return new KafkaSource(shared.loop(), config, config.kafka(), outlet).start();
        }
        if (config.mqtt() != null) {
            return new MqttSource(shared.loop(), config, config.mqtt(), outlet).start();
        }
        if (config.redis() != null) {
            return new RedisSource(shared.loop(), config, config.redis(), outlet).start();
        }
        return new CronSource(shared.loop(), config, requireNonNull(config.cron()), outlet, leadership).start();
    }
}
