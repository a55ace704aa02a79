package dev.pinion.broker.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.broker.event.Event;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.WatchConfig;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.ListOptionsBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.time.Duration;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the changes of one kind in one namespace into events. It begins with an {@code add} for each object that exists. */
public final class WatchSource implements ResourceEventHandler<GenericKubernetesResource> {
    private static final Logger log = LoggerFactory.getLogger(WatchSource.class);

    private final WatchConfig config;
    private final Loop loop;
    private final Courier courier;

    private WatchSource(WatchConfig config) {
        this.config = config;
        var options = new VertxOptions().setEventLoopPoolSize(1);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        loop = new Loop(Vertx.vertx(options).getOrCreateContext());
        courier = new Courier(loop.vertx());
    }

    /** Returns once it watches. Throws {@link Trouble} if it may not. */
    public static void start(KubernetesClient client, WatchConfig config) {
        var watch = config.watch();
        try {
            var kind = client.genericKubernetesResources(watch.apiVersion(), watch.kind())
                    .withLabelSelector(requireNonNullElse(watch.labelSelector(), ""));
            // The informer would take a refusal for a passing fault, and try again in silence.
            kind.list(new ListOptionsBuilder().withLimit(1L).build());
            kind.withLimit(100L)
                    .runnableInformer(0)
                    .exceptionHandler((running, error) -> running)
                    .addEventHandler(new WatchSource(config))
                    .run();
        } catch (KubernetesClientException e) {
            throw Trouble.stuck(
                    "WatchRefused",
                    "Cannot watch " + watch.kind() + " of " + watch.apiVersion() + ": "
                            + (e.getStatus() == null
                                    ? Trouble.describe(e)
                                    : e.getStatus().getMessage()));
        }
    }

    @Override
    public void onAdd(GenericKubernetesResource object) {
        send("add", object);
    }

    @Override
    public void onUpdate(GenericKubernetesResource before, GenericKubernetesResource after) {
        send("update", after);
    }

    @Override
    public void onDelete(GenericKubernetesResource object, boolean stateUnknown) {
        send("delete", object);
    }

    /** It blocks, which keeps the order. */
    private void send(String change, GenericKubernetesResource object) {
        var post = new Courier.Post(
                config.url(),
                Duration.ofMinutes(6).toMillis(),
                false,
                Map.of("Authorization", "Bearer " + config.token()));
        var event = event(change, object, "Resource".equals(config.watch().mode()));
        loop.call(() -> loop.repeat(() -> courier.post(post, event).compose(answer -> {
                    if (answer.delivered()) {
                        return Future.succeededFuture(false);
                    }
                    log.warn("The broker does not take event {}: {}", event.id(), answer.detail());
                    return loop.after(2000).map(true);
                })))
                .join();
    }

    /** An object that is too large for an event is sent as a reference. */
    private Event event(String change, GenericKubernetesResource object, boolean whole) {
        var metadata = object.getMetadata();
        var reference = Json.MAPPER
                .createObjectNode()
                .put("apiVersion", config.watch().apiVersion())
                .put("kind", config.watch().kind());
        var data = (whole
                        ? ((ObjectNode) Json.tree(object)).setAll(reference)
                        : reference.put("name", metadata.getName()).put("namespace", metadata.getNamespace()))
                .toString()
                .getBytes(UTF_8);
        if (whole && data.length > Event.MAX_DATA) {
            return event(change, object, false);
        }
        var id = metadata.getUid() + "/" + metadata.getResourceVersion() + (change.equals("delete") ? "/deleted" : "");
        return Event.of(id, config.source(), "dev.pinion.source.kubernetes." + change, data)
                .with(Event.CONTENT_TYPE, "application/json")
                .with("subject", metadata.getName())
                .with("kind", config.watch().kind())
                .with("namespace", metadata.getNamespace())
                .with(Event.PARTITION_KEY, metadata.getUid());
    }
}
