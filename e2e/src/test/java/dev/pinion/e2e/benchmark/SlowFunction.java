package dev.pinion.e2e.benchmark;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;

/** Both ends of {@link RouterMain#SLOW}: it reads a body, pauses, and answers with one of the same size. */
final class SlowFunction {
    private static final long PAUSE_MILLIS = 100;

    record Answer(int status, long size) {}

    private SlowFunction() {}

    /** Returns its port. */
    static int serve(Vertx vertx) {
        return vertx.createHttpServer()
                .connectionHandler(connection -> connection.exceptionHandler(unused -> {}))
                .requestHandler(request -> answer(vertx, request))
                .listen(0, Server.LOOPBACK)
                .await()
                .actualPort();
    }

    static HttpClientAgent client(Vertx vertx, Server router, int connections) {
        return vertx.httpClientBuilder()
                .with(new HttpClientOptions().setDefaultHost(Server.LOOPBACK).setDefaultPort(router.port))
                .with(new PoolOptions().setHttp1MaxSize(connections))
                .withConnectHandler(connection -> connection.exceptionHandler(unused -> {})) // Its call fails too.
                .build();
    }

    /** It sends the whole body even after a refusal, which is the harder case for the router. */
    static Future<Answer> call(HttpClientAgent client, long size) {
        return client.request(HttpMethod.POST, "/" + RouterMain.SLOW).compose(request -> {
            request.putHeader(HttpHeaders.HOST, RouterMain.host(RouterMain.SLOW))
                    .putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(size))
                    .exceptionHandler(unused -> {}); // Its response or a write fails too.
            var answer = request.response()
                    .compose(response -> Bodies.read(response).map(read -> new Answer(response.statusCode(), read)));
            return Future.all(answer, Bodies.write(request, size)).map(unused -> answer.result());
        });
    }

    private static void answer(Vertx vertx, HttpServerRequest request) {
        Bodies.read(request)
                .onSuccess(size -> vertx.setTimer(
                        PAUSE_MILLIS,
                        unused -> Bodies.write(
                                request.response().putHeader(HttpHeaders.CONTENT_LENGTH, size.toString()), size)));
    }
}
