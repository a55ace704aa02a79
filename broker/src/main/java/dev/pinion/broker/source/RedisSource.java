package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.pinion.broker.Keys;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Parts;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.Pem;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Redis;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.ProtocolVersion;
import io.vertx.redis.client.RedisClientType;
import io.vertx.redis.client.RedisConnection;
import io.vertx.redis.client.RedisOptions;
import io.vertx.redis.client.RedisRole;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream as the one consumer of a group, and acknowledges each entry once its event is out. The consumer has the
 * same name on every pod, so a new leader begins with what the last one left unacknowledged.
 */
final class RedisSource {
    private static final String CONSUMER = "pinion";
    private static final int BATCH = 16;
    private static final int BLOCK_MILLIS = 1000;

    private final Loop loop;
    private final Redis redis;
    private final Outlet outlet;
    private final String stream;
    private final String group;
    private final RedisOptions options;
    private final long readMillis;
    private final long firstWait;
    private final long longestWait;
    private long wait;
    private boolean caughtUp;

    RedisSource(Loop loop, SourceConfig config, Redis redis, Outlet outlet) {
        this.loop = loop;
        this.redis = redis;
        this.outlet = outlet;
        stream = Payloads.given(redis.stream()).orElse(config.event());
        group = requireNonNull(redis.consumerGroup());
        options = options(config);
        readMillis = millis(redis.readTimeout(), 10_000);
        firstWait = millis(redis.redisMinRetryInterval(), 500);
        longestWait = millis(redis.redisMaxRetryInterval(), 5000);
    }

    Parts.Part start() {
        var ended = loop.repeat(() -> session().transform(result -> {
                    if (result.failed()) {
                        outlet.upstreamIs(explain(result.cause()));
                    }
                    wait = Math.min(longestWait, Math.max(firstWait, 2 * wait));
                    return outlet.pause(wait).map(true);
                }))
                .otherwiseEmpty();
        return () -> ended;
    }

    private Future<Void> session() {
        var client = io.vertx.redis.client.Redis.createClient(loop.vertx(), options);
        caughtUp = false;
        return client.connect()
                .timeout(options.getNetClientOptions().getConnectTimeout() + readMillis, TimeUnit.MILLISECONDS)
                .compose(connection -> ask(
                                connection.exceptionHandler(failure -> {}),
                                Request.cmd(Command.XGROUP, "CREATE", stream, group, "$", "MKSTREAM"))
                        .recover(failure -> String.valueOf(failure.getMessage()).startsWith("BUSYGROUP")
                                ? Future.succeededFuture()
                                : Future.failedFuture(failure))
                        .compose(unused -> {
                            wait = 0;
                            outlet.upstreamIs(Health.WELL);
                            return loop.repeat(() -> forwardBatch(connection));
                        }))
                .onComplete(unused -> client.close());
    }

    private Future<Boolean> forwardBatch(RedisConnection connection) {
        var read = Request.cmd(
                Command.XREADGROUP,
                "GROUP",
                group,
                CONSUMER,
                "COUNT",
                BATCH,
                "BLOCK",
                BLOCK_MILLIS,
                "STREAMS",
                stream,
                caughtUp ? ">" : "0");
        return ask(connection, read).compose(streams -> {
            var entries = streams == null
                    ? List.<Response>of()
                    : streams.get(0).get(1).stream().toList();
            caughtUp |= entries.isEmpty();
            var done = Future.<Void>succeededFuture();
            for (var entry : entries) {
                done = done.compose(unused -> forward(connection, entry));
            }
            return done.map(unused -> !outlet.isClosed());
        });
    }

    private Future<Void> forward(RedisConnection connection, Response entry) {
        var id = entry.get(0).toString();
        var fields = entry.get(1);
        // An entry that was trimmed away while it was pending has no fields.
        if (fields == null) {
            return acknowledge(connection, id);
        }
        if (outlet.isClosed()) {
            return Future.succeededFuture();
        }
        return outlet.send(event(id, fields)).compose(sent -> acknowledge(connection, id));
    }

    private Future<Void> acknowledge(RedisConnection connection, String id) {
        return ask(connection, Request.cmd(Command.XACK, stream, group, id)).mapEmpty();
    }

    private Future<Response> ask(RedisConnection connection, Request request) {
        return connection.send(request).timeout(BLOCK_MILLIS + readMillis, TimeUnit.MILLISECONDS);
    }

    private Event event(String id, Response fields) {
        var values = new LinkedHashMap<String, byte[]>();
        for (int i = 0; i + 1 < fields.size(); i += 2) {
            values.put(fields.get(i).toString(), fields.get(i + 1).toBytes());
        }
        var data = Optional.ofNullable(values.get(Payloads.given(redis.field()).orElse("data")))
                .orElseGet(() -> asJson(values));
        return Payloads.typed(outlet.event("redis", id, data), null)
                .with("subject", stream)
                .with(Event.PARTITION_KEY, stream);
    }

    /** A value that is not UTF-8 comes as base64. */
    private static byte[] asJson(Map<String, byte[]> values) {
        var object = Json.MAPPER.createObjectNode();
        values.forEach((name, value) ->
                JsonFormat.text(value).ifPresentOrElse(text -> object.put(name, text), () -> object.put(name, value)));
        return object.toString().getBytes(UTF_8);
    }

    private RedisOptions options(SourceConfig config) {
        boolean tls = redis.tls() != null || Boolean.TRUE.equals(redis.enableTLS());
        var settings = new RedisOptions()
                .setPreferredProtocolVersion(ProtocolVersion.RESP2)
                .setMaxNestedArrays(8);
        Payloads.list(redis.redisHost())
                .forEach(host -> settings.addConnectionString((tls ? "rediss://" : "redis://")
                        + host
                        + Optional.ofNullable(redis.redisDB())
                                .filter(number -> number != 0)
                                .map(number -> "/" + number)
                                .orElse("")));
        if (Payloads.list(redis.redisHost()).isEmpty()) {
            throw new IllegalArgumentException("redisHost: write a host and a port, such as redis.default:6379");
        }
        Payloads.given(redis.redisUsername()).ifPresent(settings::setUser);
        config.secret(redis.redisPasswordRef())
                .or(() -> Payloads.given(redis.redisPassword()))
                .ifPresent(settings::setPassword);
        if (Boolean.TRUE.equals(redis.failover())) {
            settings.setType(RedisClientType.SENTINEL)
                    .setRole(RedisRole.MASTER)
                    .setMasterName(Payloads.given(redis.sentinelMasterName())
                            .orElseThrow(() -> new IllegalArgumentException("failover needs sentinelMasterName")));
        } else if ("cluster".equals(redis.redisType())) {
            settings.setType(RedisClientType.CLUSTER);
        }
        settings.getNetClientOptions().setConnectTimeout((int) millis(redis.dialTimeout(), 5000));
        if (tls) {
            new Keys(Payloads.pem(config, redis.tls()).orElse(new Pem(null, null, null)))
                    .applyTo(settings.getNetClientOptions());
        }
        return settings;
    }

    private Health explain(Throwable failure) {
        var cause = Trouble.describe(failure);
        return cause.matches("(?s).*(WRONGPASS|NOAUTH|NOPERM).*")
                ? Health.stuck(
                        "SourceUnauthorized", "Redis at " + shownHosts(redis) + " does not accept the credentials.")
                : Health.failing(
                        "SourceUnreachable", "Cannot read from Redis at " + shownHosts(redis) + ": " + cause + ".");
    }

    /** Dapr reads a bare number as milliseconds, and -1 as none. */
    private static long millis(@Nullable String duration, long otherwise) {
        return Payloads.given(duration)
                .map(text -> text.matches("-?[0-9]{1,9}")
                        ? Long.parseLong(text)
                        : GoDuration.parse(text).toMillis())
                .filter(millis -> millis > 0)
                .orElse(otherwise);
    }

    /** The client also takes a password before a host. */
    private static String shownHosts(Redis redis) {
        return Payloads.list(redis.redisHost()).stream()
                .map(host -> host.replaceFirst(".*@", ""))
                .collect(joining(","));
    }
}
