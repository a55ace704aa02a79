package dev.pinion.broker.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.events.Webhook;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Takes any POST. A CloudEvent passes as it is; anything else becomes the data of one, or is refused. */
public final class WebhookSource {
    private final Loop loop;
    private final SourceConfig config;
    private final Webhook webhook;
    private final Outlet outlet;

    WebhookSource(Loop loop, SourceConfig config, Outlet outlet) {
        this.loop = loop;
        this.config = config;
        this.outlet = outlet;
        webhook = requireNonNull(config.webhook());
        outlet.upstreamIs(Health.WELL);
    }

    public Future<Void> receive(MultiMap headers, byte[] body) {
        if (webhook.tokenRef() != null && !Credentials.hasToken(headers, secret(webhook.tokenRef()))) {
            throw new Refusal(401, "send the webhook's token as Authorization: Bearer");
        }
        if (webhook.hmac() != null
                && !Credentials.isSigned(
                        headers, body, webhook.hmac(), secret(webhook.hmac().secretRef()))) {
            throw new Refusal(401, "the signature is missing or wrong");
        }
        var events = Boolean.TRUE.equals(webhook.cloudEventsOnly()) || HttpBinding.hasEvents(headers)
                ? HttpBinding.read(headers, body)
                : List.of(wrapped(headers, body));
        events.forEach(Event::storable);
        var rest = events.iterator();
        return loop.repeat(() -> rest.hasNext() ? outlet.offer(rest.next()).map(true) : Future.succeededFuture(false));
    }

    void close() {
        outlet.close();
    }

    private Event wrapped(MultiMap headers, byte[] body) {
        var id = Optional.ofNullable(headers.get(requireNonNullElse(webhook.idHeader(), "Idempotency-Key")))
                .filter(text -> !text.isEmpty())
                .orElseGet(() -> UUID.randomUUID().toString());
        return Payloads.typed(outlet.event("webhook", id, body), headers.get("Content-Type"))
                .with("time", Instant.now().toString())
                .with("traceparent", headers.get("traceparent"));
    }

    /** A Secret made from a file ends with a line break that no caller sends. */
    private String secret(SecretKey reference) {
        return config.secret(reference).orElse("").strip();
    }
}
