package dev.pinion.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchfulClientTest {
    private final Vertx vertx = Vertx.vertx();
    private final List<String> watchedFrom = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        vertx.close().await();
    }

    @Test
    void aWatchThatFallsSilentIsResumedFromItsLastEvent() {
        int port = vertx.createHttpServer()
                .requestHandler(this::answer)
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
        var config = new ConfigBuilder(Config.empty())
                .withMasterUrl("http://127.0.0.1:" + port)
                .build();

        try (var client = ServerOptions.connect(config, Duration.ofMillis(500));
                var informer = client.configMaps().inNamespace("a").inform()) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(informer.getStore().listKeys()).contains("a/after-1", "a/after-2"));
        }

        assertThat(watchedFrom).containsSubsequence("1", "2");
    }

    /** Each watch gets one event, and then not even an answer to its closing. */
    private void answer(HttpServerRequest request) {
        if (request.getParam("watch") == null) {
            request.response().end("{\"metadata\": {\"resourceVersion\": \"1\"}, \"items\": []}");
            return;
        }
        var from = request.getParam("resourceVersion");
        watchedFrom.add(from);
        request.toWebSocket()
                .onSuccess(socket -> socket.pause().writeTextMessage("""
            {"type": "ADDED", "object": {"apiVersion": "v1", "kind": "ConfigMap",
             "metadata": {"namespace": "a", "name": "after-%s", "resourceVersion": "%d"}}}""".formatted(from, Integer.parseInt(from) + 1)));
    }
}
