package dev.pinion.cli.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.operator.webhook.Identity;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.PemKeyCertOptions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;

/** Just enough of an API server for a rehearsal: it shows the same objects in every list and watch, and agrees to every write. */
final class PaperCluster {
    private static final String ALL_RIGHTS = """
            {"status": {"resourceRules": [{"apiGroups": ["*"], "resources": ["*"], "verbs": ["*"]}]}}""";

    private final List<HasMetadata> objects;
    private final CountDownLatch statusWrites;
    private String lease = "";

    PaperCluster(List<HasMetadata> objects, CountDownLatch statusWrites) {
        this.objects = objects;
        this.statusWrites = statusWrites;
        objects.forEach(object -> object.setMetadata(object.getMetadata()
                .edit()
                .withUid(UUID.randomUUID().toString())
                .withGeneration(1L)
                .withResourceVersion("1")
                .withCreationTimestamp(Instant.now().toString())
                .build()));
    }

    /** Returns its port on loopback. */
    int listen(Vertx vertx) {
        var identity = Identity.issue("localhost", Instant.now(), Instant.now().plusSeconds(3600));
        var keys = new PemKeyCertOptions()
                .addCertValue(Buffer.buffer(identity.certificate()))
                .addKeyValue(Buffer.buffer(identity.key()));
        return vertx.createHttpServer(new HttpServerOptions()
                        .setSsl(true)
                        .setKeyCertOptions(keys)
                        .setMaxWebSocketFrameSize(1 << 20))
                .requestHandler(this::answer)
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
    }

    private void answer(HttpServerRequest request) {
        var path = String.valueOf(request.path());
        var selector = requireNonNullElse(request.getParam("labelSelector"), "").replaceFirst("[=,].*", "");
        var ofKind = objects.stream()
                .filter(object -> path.endsWith("/" + object.getPlural()) && path.contains(object.getApiVersion()))
                .filter(object ->
                        selector.isEmpty() || object.getMetadata().getLabels().containsKey(selector))
                .toList();
        if (request.getParam("watch") != null) {
            request.toWebSocket()
                    .onSuccess(socket -> ofKind.forEach(object ->
                            socket.writeTextMessage(Json.canonical(Map.of("type", "MODIFIED", "object", object)))));
        } else if (!request.method().equals(HttpMethod.GET)) {
            request.body().onSuccess(body -> request.response().end(write(path, body.toString(UTF_8))));
        } else if (request.getParam("limit") != null) {
            request.response().end(Json.canonical(Map.of("metadata", Map.of("resourceVersion", "1"), "items", ofKind)));
        } else if (path.contains("/leases/") && !lease.isEmpty()) {
            request.response().end(lease);
        } else {
            request.response().setStatusCode(404).end();
        }
    }

    private String write(String path, String body) {
        if (path.contains("/leases") && body.startsWith("{")) {
            lease = body;
        }
        if (path.endsWith("/status")) {
            statusWrites.countDown();
        }
        return path.endsWith("reviews") ? ALL_RIGHTS : body.startsWith("{") ? body : "{}";
    }
}
