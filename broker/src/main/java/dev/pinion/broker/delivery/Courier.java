package dev.pinion.broker.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.calls.Trip;
import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.DeliveryPolicy;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Posts one event to one URL, once. It never fails: what goes wrong is in the {@link Answer}. */
public final class Courier {
    /** Has the URL that a relay is to post to. */
    public static final String TARGET_HEADER = "Pinion-Target";

    /** Room for the largest event in base64. */
    private static final int MAX_REPLY = 2 * Event.MAX_DATA;

    private final Vertx vertx;
    private final HttpClient client;
    private final AddressGuard guard;

    /** How an event is posted. A timeout of 0 sets no limit. */
    public record Post(
            String url, long timeoutMillis, boolean wantsReply, boolean structured, Map<String, String> headers) {
        public Post(String url, long timeoutMillis, boolean wantsReply, Map<String, String> headers) {
            this(url, timeoutMillis, wantsReply, false, headers);
        }

        public static Post of(String url, DeliveryPolicy policy, boolean wantsReply) {
            return new Post(
                    url, policy.timeoutMillis(), wantsReply, Boolean.TRUE.equals(policy.structured()), Map.of());
        }

        /** The same, by way of a tenant's broker. */
        public Post through(BusConfig.@Nullable Tenant tenant) {
            return tenant == null
                    ? this
                    : new Post(
                            tenant.relayUrl(),
                            timeoutMillis,
                            wantsReply,
                            structured,
                            Map.of("Authorization", "Bearer " + tenant.token(), TARGET_HEADER, url));
        }
    }

    public Courier(Vertx vertx, AddressGuard guard) {
        this.guard = guard;
        this.vertx = vertx;
        // Each subscriber limits itself; a small pool would let one of them hold up another with the same host.
        client = vertx.createHttpClient(
                new HttpClientOptions()
                        .setConnectTimeout(10_000)
                        .setKeepAliveTimeout(4)
                        .setMaxHeaderSize(64 << 10),
                new PoolOptions().setHttp1MaxSize(4096));
    }

    public HttpClient client() {
        return client;
    }

    /** Fails for a URL that the guard refuses. */
    public Future<HttpClientRequest> open(HttpMethod method, String url) {
        return Loop.attempt(() -> {
                    var request = new RequestOptions().setMethod(method).setAbsoluteURI(url);
                    return guard.admit(request.getHost(), request);
                })
                .compose(client::request);
    }

    public Future<Answer> post(Post post, Event event) {
        return open(HttpMethod.POST, post.url())
                .compose(request -> send(request, post, event))
                .otherwise(failure -> Answer.none(Trouble.describe(failure)));
    }

    /** A URL for logs and dead letters. */
    public static String withoutSecrets(String url) {
        // The query goes first, or an @ in it could be taken for the end of a user name.
        return url.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
    }

    private Future<Answer> send(HttpClientRequest request, Post post, Event event) {
        var body = event.data();
        if (post.structured()) {
            body = HttpBinding.writeStructured(event, request.headers());
        } else {
            HttpBinding.write(event, request.headers());
        }
        post.headers().forEach(request::putHeader);
        if (post.wantsReply()) {
            request.putHeader("Prefer", "reply");
        }
        var answer = Promise.<Answer>promise();
        long timer = post.timeoutMillis() == 0
                ? -1
                : vertx.setTimer(post.timeoutMillis(), unused -> {
                    answer.tryComplete(Answer.none("no answer within " + post.timeoutMillis() + " ms"));
                    request.reset();
                });
        request.exceptionHandler(answer::tryFail);
        request.send(Buffer.buffer(body)).onComplete(response -> read(response, post, answer), answer::tryFail);
        return answer.future().onComplete(unused -> vertx.cancelTimer(timer));
    }

    private static void read(HttpClientResponse response, Post post, Promise<Answer> answer) {
        int status = response.statusCode();
        boolean isReply = post.wantsReply() && status == 200 && HttpBinding.hasEvents(response.headers());
        int limit = isReply ? MAX_REPLY : Trip.DETAIL_BYTES;
        var body = Buffer.buffer(0);
        response.exceptionHandler(answer::tryFail);
        response.handler(chunk -> {
            int room = limit - body.length();
            body.appendBuffer(chunk, 0, Math.min(chunk.length(), room));
            if (isReply
                    && chunk.length() > room
                    && answer.tryComplete(unusable("it may have " + MAX_REPLY + " bytes"))) {
                response.request().reset();
            }
        });
        response.endHandler(unused -> answer.tryComplete(
                isReply
                        ? reply(response.headers(), body)
                        : new Answer(
                                status,
                                status / 100 == 2 ? "" : body.toString(UTF_8).strip(),
                                retryAfter(status, response.getHeader("Retry-After")),
                                Optional.empty())));
    }

    private static Answer reply(MultiMap headers, Buffer body) {
        try {
            var events = HttpBinding.read(headers, body.getBytes());
            if (events.size() != 1) {
                throw Refusal.malformed("it must be one event");
            }
            return new Answer(200, "", 0, Optional.of(events.get(0).storable()));
        } catch (Refusal e) {
            return unusable(e.getMessage());
        }
    }

    private static Answer unusable(@Nullable String why) {
        return new Answer(502, "the reply cannot be used: " + why, 0, Optional.empty());
    }

    static long retryAfter(int status, @Nullable String header) {
        if (header == null || (status != 429 && status != 503)) {
            return 0;
        }
        try {
            return header.matches("[0-9]{1,9}")
                    ? Long.parseLong(header) * 1000
                    : Math.max(
                            0,
                            Duration.between(
                                            Instant.now(),
                                            ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                                                    .toInstant())
                                    .toMillis());
        } catch (DateTimeParseException e) {
            return 0;
        }
    }
}
