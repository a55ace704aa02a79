package dev.pinion.e2e.benchmark;

import dev.pinion.e2e.broker.Daemon;
import io.nats.client.ConsumeOptions;
import io.nats.client.Message;
import io.nats.client.Nats;
import io.nats.client.api.AckPolicy;
import io.nats.client.api.ConsumerConfiguration;
import io.nats.client.api.RetentionPolicy;
import io.nats.client.api.StreamConfiguration;
import io.nats.client.impl.Headers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import java.util.function.Consumer;

/**
 * What the broker is measured against: HTTP in, stored in a work queue, HTTP out, acknowledged. It uses the same libraries,
 * and checks, filters, retries and counts nothing. Arguments: its port, the NATS server's and the sink's.
 */
public final class MinimalLoop {
    private static final int IN_FLIGHT = 100;

    private MinimalLoop() {}

    public static void main(String[] arguments) throws Exception {
        var nats = Nats.connect("nats://" + Daemon.LOOPBACK + ":" + arguments[1]);
        int sink = Integer.parseInt(arguments[2]);
        nats.jetStreamManagement()
                .addStream(StreamConfiguration.builder()
                        .name("loop")
                        .subjects("loop")
                        .retentionPolicy(RetentionPolicy.WorkQueue)
                        .build());
        var streams = nats.jetStream();
        var vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1).setPreferNativeTransport(true));
        var loop = vertx.getOrCreateContext();
        var client = vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(IN_FLIGHT));
        Consumer<Message> deliver = message -> client.request(HttpMethod.POST, sink, Daemon.LOOPBACK, "/")
                .onSuccess(request -> {
                    message.getHeaders().forEach((name, values) -> request.putHeader(name, values.get(0)));
                    request.send(Buffer.buffer(message.getData())).onSuccess(response -> message.ack());
                });
        nats.getStreamContext("loop")
                .createOrUpdateConsumer(ConsumerConfiguration.builder()
                        .durable("loop")
                        .ackPolicy(AckPolicy.Explicit)
                        .maxAckPending(5L * IN_FLIGHT)
                        .build())
                .consume(
                        ConsumeOptions.builder().batchSize(2 * IN_FLIGHT).build(),
                        message -> loop.runOnContext(unused -> deliver.accept(message)));
        loop.runOnContext(unused -> vertx.createHttpServer()
                .requestHandler(request -> request.body().onSuccess(body -> {
                    var headers = new Headers();
                    request.headers().forEach((name, value) -> {
                        if (name.startsWith("ce-") || name.equals("content-type")) {
                            headers.put(name, value);
                        }
                    });
                    Future.fromCompletionStage(streams.publishAsync("loop", headers, body.getBytes()), loop)
                            .onComplete(stored -> request.response()
                                    .setStatusCode(stored.succeeded() ? 202 : 503)
                                    .end());
                }))
                .listen(Integer.parseInt(arguments[0]), Daemon.LOOPBACK));
    }
}
