package dev.pinion.router.proxy;

import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.router.warm.BoundedBody;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One request to a Knative Broker, on its way to the bus that stands for it. */
final class BrokerIngress {
    /** As the broker has it. */
    private static final int MAX_BODY = 4 << 20;

    private static final String OWN_HEADERS = "pinion-";
    private static final List<String> RETURNED_HEADERS =
            List.of("Allow", "Retry-After", "WebHook-Allowed-Origin", "WebHook-Allowed-Rate");

    private record Answer(int status, String text, Map<String, String> headers) {
        static final Map<String, String> SOON = Map.of("Retry-After", "1");
        static final Answer BROKEN = new Answer(400, "The body did not arrive whole.", Map.of());
        static final Answer TOO_LARGE = new Answer(413, "A request may have " + MAX_BODY + " bytes.", Map.of());
        static final Answer BUSY = new Answer(429, "Too many events are being stored for this namespace.", SOON);
        static final Answer SILENT =
                new Answer(503, "The namespace's broker does not answer. See the Broker's status.", SOON);
    }

    private final HttpServerRequest request;
    private final String namespace;
    private final String name;
    private final Discards discards;
    private final Upload upload;
    private final Promise<Answer> answer = Promise.promise();

    BrokerIngress(HttpServerRequest request, String namespace, String name, Discards discards) {
        this.request = request;
        this.namespace = namespace;
        this.name = name;
        this.discards = discards;
        upload = new Upload(request, MAX_BODY);
    }

    void pass(BrokerFinder finder, HttpClientAgent brokers, Vertx vertx) {
        long timer = vertx.setTimer(Deposit.LIMIT_MILLIS, unused -> answer.tryComplete(Answer.SILENT));
        answer.future().onSuccess(reached -> {
            vertx.cancelTimer(timer);
            reply(reached);
        });
        if (upload.claimsTooMuch()) {
            answer.complete(Answer.TOO_LARGE);
            return;
        }
        request.response().closeHandler(unused -> answer.tryComplete(Answer.BROKEN));
        finder.find(namespace)
                .compose(found -> found.isEmpty()
                        ? Future.succeededFuture(unknown())
                        : brokers.request(options(found.get())).compose(this::send))
                .onComplete(
                        answer::tryComplete,
                        failure -> answer.tryComplete(
                                failure instanceof ConnectionPoolTooBusyException ? Answer.BUSY : Answer.SILENT));
    }

    private RequestOptions options(SocketAddress broker) {
        return new RequestOptions()
                .setMethod(request.method())
                .setHost(broker.host())
                .setPort(broker.port())
                .setURI(Brokers.busPath(KnativeNames.bus(name)));
    }

    private Future<Answer> send(HttpClientRequest upstream) {
        upstream.exceptionHandler(unused -> {}); // Its response fails too.
        // The broker stores nothing of a request whose end it does not see.
        answer.future().onSuccess(reached -> {
            if (reached.status() / 100 != 2) {
                upstream.reset();
            }
        });
        if (answer.future().isComplete()) {
            return answer.future();
        }
        var headers = upstream.headers();
        copyHeaders(headers);
        if (upload.hasBody() && request.method().equals(HttpMethod.POST)) {
            upstream.setChunked(!headers.contains(HttpHeaders.CONTENT_LENGTH)).writeHead();
            upload.stream(
                    upstream, () -> answer.tryComplete(Answer.TOO_LARGE), () -> answer.tryComplete(Answer.BROKEN));
        } else {
            headers.remove(HttpHeaders.CONTENT_LENGTH);
            upstream.end();
        }
        return upstream.response().compose(this::read);
    }

    private void copyHeaders(MultiMap to) {
        Headers.copy(request.headers(), to);
        to.remove(HttpHeaders.HOST).remove(HttpHeaders.EXPECT);
        request.headers().names().stream()
                .filter(header -> header.regionMatches(true, 0, OWN_HEADERS, 0, OWN_HEADERS.length()))
                .forEach(to::remove);
    }

    private Future<Answer> read(HttpClientResponse response) {
        var headers = RETURNED_HEADERS.stream()
                .filter(response.headers()::contains)
                .collect(Collectors.toMap(header -> header, response::getHeader));
        return BoundedBody.read(response, Deposit.TEXT_BYTES)
                // The broker may quote a long attribute. Its status stands without the text.
                .otherwise(failure -> Buffer.buffer(response.statusMessage()))
                .map(text -> response.statusCode() == 404
                        ? unknown()
                        : new Answer(response.statusCode(), text.toString().strip(), headers));
    }

    private Answer unknown() {
        return new Answer(404, "The namespace " + namespace + " has no Broker " + name + ".", Map.of());
    }

    private void reply(Answer reached) {
        var response = request.response();
        if (response.closed()) {
            return;
        }
        response.headers().addAll(reached.headers());
        if (reached.status() / 100 == 2) {
            Replies.discardBody(request);
            response.setStatusCode(reached.status()).end();
        } else {
            Replies.refuse(request, reached.status(), reached.text());
        }
        discards.pace(request);
    }
}
