package dev.pinion.router.proxy;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.runtime.FeatherDoor;
import dev.pinion.router.table.Deferral;
import dev.pinion.router.table.Door;
import dev.pinion.router.warm.Depot;
import dev.pinion.router.warm.FeatherRuns;
import dev.pinion.router.warm.WarmPods;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.SocketAddress;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Limits that are too long to wait for. The test is handed the call's timer, and lets it run out. */
class TimeLimitsTest {
    private static final String LOOPBACK = "127.0.0.1";

    private record Timer(Duration delay, Context context, Handler<Long> handler) {}

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final HttpClientAgent client = vertx.createHttpClient();
    private final HttpClientAgent brokers = Deposit.client(vertx);
    private final Promise<Timer> timer = Promise.promise();
    private final Promise<Void> brokerReached = Promise.promise();
    private final Promise<Void> brokerLeft = Promise.promise();

    @AfterEach
    void close() throws TimeoutException {
        result(vertx.close());
    }

    @Test
    void anAsyncCallThatItsBrokerDoesNotAnswerIsGivenUp() throws Exception {
        var where = new Deferral.Stored("app", "app", "key", HostAndPort.create(LOOPBACK, silentBroker()));

        assertBrokerIsGivenUp(sendHalf(request -> new Deposit(request, where, new Discards())
                .make(new Envelope(request, Door.HTTP, List.of(), "rule", "/"), brokers, withHeldTimer())));
    }

    @Test
    void soIsAnEventForAKnativeBroker() throws Exception {
        var broker = Optional.of(SocketAddress.inetSocketAddress(silentBroker(), LOOPBACK));

        assertBrokerIsGivenUp(sendHalf(request -> new BrokerIngress(request, "team", "default", new Discards())
                .pass(namespace -> Future.succeededFuture(broker), brokers, withHeldTimer())));
    }

    @Test
    void aFeatherBodyThatDoesNotEndIs408() throws Exception {
        var door = new FeatherDoor("python", DaprTokens.hash("token"), 5, 200, 1000);
        var runs = new FeatherRuns(vertx, new WarmPods(vertx), Depot.NONE);
        var answer = sendHalf(request -> new FeatherCall(request, "team", door, runs, withHeldTimer()).serve());

        assertThat(runOut()).hasSeconds(30);

        assertThat(result(answer).statusCode()).isEqualTo(408);
    }

    private void assertBrokerIsGivenUp(Future<HttpClientResponse> answer) throws TimeoutException {
        result(brokerReached.future());

        assertThat(runOut()).hasSeconds(45);

        assertThat(result(answer).statusCode()).isEqualTo(503);
        assertThat(result(answer).getHeader("Retry-After")).isEqualTo("1");
        result(brokerLeft.future());
    }

    private int silentBroker() throws TimeoutException {
        return listen(request -> {
            request.connection().closeHandler(brokerLeft::complete);
            brokerReached.complete();
        });
    }

    /** Sends a router one of the two bytes of a body. */
    private Future<HttpClientResponse> sendHalf(Handler<HttpServerRequest> router) throws TimeoutException {
        int port = listen(request -> {
            Intake.pause(request);
            router.handle(request);
        });
        return client.request(HttpMethod.POST, port, LOOPBACK, "/").compose(request -> {
            request.exceptionHandler(unused -> {})
                    .putHeader("Authorization", "Bearer token")
                    .putHeader("Content-Length", "2")
                    .write("a");
            return request.response();
        });
    }

    private int listen(Handler<HttpServerRequest> handler) throws TimeoutException {
        return result(vertx.createHttpServer().requestHandler(handler).listen(0, LOOPBACK))
                .actualPort();
    }

    @SuppressWarnings("unchecked")
    private Vertx withHeldTimer() {
        return (Vertx) Proxy.newProxyInstance(
                Vertx.class.getClassLoader(), new Class<?>[] {Vertx.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("setTimer")) {
                        return method.invoke(vertx, arguments);
                    }
                    timer.complete(new Timer(
                            Duration.ofMillis((long) arguments[0]), vertx.getOrCreateContext(), (Handler<Long>)
                                    arguments[1]));
                    return -1L;
                });
    }

    /** Returns how long that would have taken. */
    private Duration runOut() throws TimeoutException {
        var held = result(timer.future());
        held.context().runOnContext(unused -> held.handler().handle(-1L));
        return held.delay();
    }

    private static <T> T result(Future<T> future) throws TimeoutException {
        return future.await(20, SECONDS);
    }
}
