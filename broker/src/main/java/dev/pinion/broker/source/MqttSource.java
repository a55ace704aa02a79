package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Keys;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Parts;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.Pem;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Mqtt;
import io.netty.handler.codec.TooLongFrameException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.MqttClientOptions;
import io.vertx.mqtt.MqttConnectionException;
import io.vertx.mqtt.messages.MqttPublishMessage;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Takes one message at a time, and acknowledges it once its event is out. */
final class MqttSource {
    private static final int MAX_WAITING_BYTES = 1 << 20;
    private static final int OVERHEAD = 1024;
    private static final int REFUSED = 0x80;

    /** A server sends what it kept for a client as soon as that connects. */
    private static final long RESEND_MILLIS = 10_000;

    private static final long PAUSE_MILLIS = 2000;
    private static final long STUCK_PAUSE_MINUTES = 5;

    private final Loop loop;
    private final Mqtt mqtt;
    private final Outlet outlet;
    private final URI url;
    private final MqttClientOptions options;
    private final Deque<MqttPublishMessage> waiting = new ArrayDeque<>();
    private Future<Void> sending = Future.succeededFuture();
    private boolean idle = true;
    private boolean justRefusedOne;
    private Promise<Void> session = Promise.promise();

    MqttSource(Loop loop, SourceConfig config, Mqtt mqtt, Outlet outlet) {
        this.loop = loop;
        this.mqtt = mqtt;
        this.outlet = outlet;
        url = parse(mqtt.url());
        options = options(config);
    }

    Parts.Part start() {
        var ended = loop.repeat(() -> connect()
                        .map(PAUSE_MILLIS)
                        .otherwise(this::pauseAfter)
                        .compose(outlet::pause)
                        .map(true))
                .otherwiseEmpty();
        return () -> {
            sending.onComplete(unused -> session.tryComplete());
            return ended;
        };
    }

    /**
     * Reports why a connection ended. A message that is too large can be neither read nor acknowledged. If a session holds
     * it, each further connection only repeats the events before it, so they are made rare.
     */
    private long pauseAfter(Throwable failure) {
        if (!isTooLarge(failure)) {
            outlet.upstreamIs(explain(failure));
            return PAUSE_MILLIS;
        }
        var cause = "The MQTT server at " + url.getHost() + " sends a message of over " + (HttpBinding.MAX_BODY >> 20)
                + " MiB";
        if (justRefusedOne && !options.isCleanSession() && qos() > 0) {
            outlet.upstreamIs(
                    Health.stuck(
                            "EventTooLarge",
                            cause + " on each connection, so the source tries only every " + STUCK_PAUSE_MINUTES
                                    + " minutes."
                                    + " Remove the message there if it is retained, and set another consumerID to leave the session that holds it."));
            return TimeUnit.MINUTES.toMillis(STUCK_PAUSE_MINUTES);
        }
        justRefusedOne = true;
        outlet.upstreamIs(Health.failing("EventTooLarge", cause + ", which cannot be read."));
        return PAUSE_MILLIS;
    }

    /** At level 2 the client would tell the server that it has a message before the event is out. */
    private int qos() {
        return (int) Math.min(1, requireNonNullElse(mqtt.qos(), 1L));
    }

    private static boolean isTooLarge(Throwable failure) {
        return Trouble.causes(failure).stream().anyMatch(TooLongFrameException.class::isInstance);
    }

    /** Completes when the connection has ended. */
    private Future<Void> connect() {
        var client = MqttClient.create(loop.vertx(), options);
        var over = Promise.<Void>promise();
        session = over;
        if (justRefusedOne) {
            loop.after(RESEND_MILLIS)
                    .onSuccess(unused -> justRefusedOne &= over.future().isComplete());
        }
        client.closeHandler(unused -> over.tryFail("the connection was closed")).exceptionHandler(over::tryFail);
        client.publishHandler(message -> received(client, message));
        client.subscribeCompletionHandler(answer -> outlet.upstreamIs(
                answer.grantedQoSLevels().contains(REFUSED)
                        ? Health.stuck("SourceUnauthorized", "The MQTT server refuses the topic " + mqtt.topic() + ".")
                        : Health.WELL));

        client.connect(url.getPort() < 0 ? options.isSsl() ? 8883 : 1883 : url.getPort(), url.getHost())
                .compose(unused -> over.future().isComplete()
                        ? client.disconnect()
                        : client.subscribe(mqtt.topic(), qos()).<Void>mapEmpty())
                .onFailure(over::tryFail);
        return over.future().eventually(() -> {
            // The server sends again what was not acknowledged, but after one that is too large that may take long.
            if (over.future().succeeded() || !isTooLarge(over.future().cause())) {
                waiting.clear();
            }
            return (client.isConnected() ? client.disconnect() : Future.<Void>succeededFuture())
                    .transform(unused -> sending)
                    .otherwiseEmpty();
        });
    }

    private void received(MqttClient client, MqttPublishMessage message) {
        waiting.add(message);
        if (isFull()) {
            client.pause();
        }
        if (idle) {
            idle = false;
            sending = loop.repeat(() -> sendNext(client));
        }
    }

    private Future<Boolean> sendNext(MqttClient client) {
        var message = outlet.isClosed() ? null : waiting.poll();
        if (message == null) {
            idle = true;
            return Future.succeededFuture(false);
        }
        // The server keeps the subscription of a topic that the source had earlier.
        var sent = matches(mqtt.topic(), message.topicName())
                ? outlet.send(event(message))
                : Future.<Void>succeededFuture();
        return sent.map(unused -> {
            if (client.isConnected()) {
                if (message.qosLevel().value() > 0) {
                    message.ack();
                }
                if (!isFull()) {
                    client.resume();
                }
            }
            return true;
        });
    }

    static boolean matches(String filter, String topic) {
        var wanted = filter.replaceFirst("^\\$(share/[^/]+|queue)/", "").split("/", -1);
        var levels = topic.split("/", -1);
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].equals("#")) {
                return true;
            }
            if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
                return false;
            }
        }
        return wanted.length == levels.length;
    }

    private boolean isFull() {
        return waiting.stream()
                        .mapToLong(message -> message.payload().length() + OVERHEAD)
                        .sum()
                > MAX_WAITING_BYTES;
    }

    private Event event(MqttPublishMessage message) {
        var data = message.payload().getBytes();
        var topic = Payloads.label(message.topicName().getBytes(UTF_8));
        return Payloads.typed(outlet.event("mqtt", UUID.randomUUID().toString(), data), null)
                .with("subject", topic)
                .with(Event.PARTITION_KEY, topic);
    }

    private MqttClientOptions options(SourceConfig config) {
        var login = Payloads.given(url.getUserInfo())
                .map(text -> List.of(text.split(":", 2)))
                .orElse(List.of());
        var settings = new MqttClientOptions()
                .setClientId(mqtt.consumerID())
                .setCleanSession(Boolean.TRUE.equals(mqtt.cleanSession()))
                .setAutoAck(false)
                .setMaxMessageSize(HttpBinding.MAX_BODY)
                .setUsername(login.stream().findFirst().orElse(mqtt.username()))
                .setPassword(config.secret(mqtt.passwordRef())
                        .or(() -> login.stream().skip(1).findFirst())
                        .orElse(null));
        settings.setConnectTimeout(10_000);
        var inline = new Pem(
                Payloads.given(mqtt.caCert()).orElse(null),
                Payloads.given(mqtt.clientCert()).orElse(null),
                Payloads.given(mqtt.clientKey()).orElse(null));
        boolean tls = mqtt.tls() != null || url.getScheme().matches("ssl|tls|tcps|mqtts");
        return tls ? new Keys(Payloads.pem(config, mqtt.tls()).orElse(inline)).applyTo(settings) : settings;
    }

    private Health explain(Throwable failure) {
        var server = "The MQTT server at " + url.getHost();
        return failure instanceof MqttConnectionException refusal
                        && refusal.code().name().matches(".*(AUTHORIZED|PASSWORD).*")
                ? Health.stuck("SourceUnauthorized", server + " does not accept the credentials.")
                : Health.failing("SourceUnreachable", server + " cannot be read: " + Trouble.describe(failure) + ".");
    }

    /** The message leaves out the URL, which may hold a password. */
    private static URI parse(String text) {
        try {
            var url = new URI(text);
            if (url.getHost() != null && String.valueOf(url.getScheme()).matches("tcp|mqtt|ssl|tls|tcps|mqtts")) {
                return url;
            }
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("url: " + e.getReason());
        }
        throw new IllegalArgumentException("url: write one such as tcp://host:1883 or ssl://host:8883");
    }
}
