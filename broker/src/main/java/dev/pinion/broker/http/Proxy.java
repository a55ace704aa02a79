package dev.pinion.broker.http;

import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Refusal;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Passes a request on, and its answer back: between a tenant's broker and the system namespace's, or on to a sink. */
final class Proxy {
    private static final Set<String> OWN_HEADERS = Set.of(
            "host",
            "connection",
            "transfer-encoding",
            "expect",
            "upgrade",
            "keep-alive",
            "authorization",
            Courier.TARGET_HEADER.toLowerCase(Locale.ROOT));

    private Proxy() {}

    /** Fails with a {@link Refusal} of the status {@code whenUnreachable} if there is no answer. */
    static Future<Void> pass(
            Courier courier, HttpServerRequest request, String url, Optional<String> token, int whenUnreachable) {
        var body = request.pipe().endOnFailure(false);
        return courier.open(request.method(), url)
                .compose(onward -> {
                    copy(request.headers(), onward.headers());
                    token.ifPresent(secret -> onward.putHeader(HttpHeaders.AUTHORIZATION, "Bearer " + secret));
                    onward.setChunked(request.headers().contains(HttpHeaders.TRANSFER_ENCODING))
                            .exceptionHandler(failure -> {});
                    request.response().closeHandler(unused -> {
                        if (!request.response().ended()) {
                            onward.reset();
                        }
                    });
                    body.to(onward);
                    return onward.response();
                })
                .recover(failure -> {
                    body.close();
                    return Future.failedFuture(new Refusal(
                            whenUnreachable,
                            "no answer from " + Courier.withoutSecrets(url) + ": " + Trouble.describe(failure)));
                })
                .compose(answer -> {
                    var response = request.response().setStatusCode(answer.statusCode());
                    copy(answer.headers(), response.headers());
                    response.setChunked(!answer.headers().contains(HttpHeaders.CONTENT_LENGTH));
                    return answer.pipe().endOnFailure(false).to(response);
                });
    }

    private static void copy(MultiMap from, MultiMap to) {
        for (var header : from) {
            if (!OWN_HEADERS.contains(header.getKey().toLowerCase(Locale.ROOT))) {
                to.add(header.getKey(), header.getValue());
            }
        }
    }
}
