package dev.pinion.broker.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.delivery.AddressGuard;
import dev.pinion.broker.delivery.Courier;
import dev.pinion.crds.broker.WatchConfig;
import dev.pinion.crds.events.KubernetesWatch;
import io.fabric8.kubernetes.api.model.APIResource;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.ListOptionsBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.base.ResourceDefinitionContext;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the changes of one kind into events. */
public final class WatchSource {
    private static final Logger log = LoggerFactory.getLogger(WatchSource.class);

    private final WatchEvents events;
    private final Courier.Post post;
    private final Loop loop;
    private final Courier courier;

    private WatchSource(WatchEvents events) {
        this.events = events;
        post = new Courier.Post(
                events.config().url(),
                Duration.ofMinutes(6).toMillis(),
                false,
                Map.of("Authorization", "Bearer " + events.config().token()));
        var options = new VertxOptions().setEventLoopPoolSize(1);
        options.getFileSystemOptions().setClassPathResolvingEnabled(false);
        loop = new Loop(Vertx.vertx(options).getOrCreateContext());
        courier = new Courier(loop.vertx(), AddressGuard.of(loop.vertx(), AddressGuard.Rule.SINK));
    }

    /** Returns once it watches. Throws {@link Trouble} if it may not. */
    public static void start(KubernetesClient client, WatchConfig config) {
        var watch = config.watch();
        try {
            var kind = discover(client, watch);
            var all = client.genericKubernetesResources(
                    ResourceDefinitionContext.fromApiResource(watch.apiVersion(), kind));
            var selector = requireNonNullElse(watch.labelSelector(), "");
            var scopes = watch.namespaces().isEmpty() || !kind.getNamespaced()
                    ? List.of(all.withLabelSelector(selector))
                    : watch.namespaces().stream()
                            .distinct()
                            .map(namespace -> all.inNamespace(namespace).withLabelSelector(selector))
                            .toList();
            // The informer would take a refusal for a passing fault, and try again in silence.
            scopes.forEach(
                    scope -> scope.list(new ListOptionsBuilder().withLimit(1L).build()));
            var source = new WatchSource(new WatchEvents(
                    config, kind.getName(), client.getMasterUrl().toString().replaceFirst("/$", "")));
            scopes.forEach(scope -> scope.withLimit(100L)
                    .runnableInformer(0)
                    .exceptionHandler((running, error) -> running)
                    .addEventHandler(source.new Changes())
                    .run());
        } catch (KubernetesClientException e) {
            throw refused(
                    watch,
                    e.getStatus() == null ? Trouble.describe(e) : e.getStatus().getMessage());
        }
    }

    private static APIResource discover(KubernetesClient client, KubernetesWatch watch) {
        return Stream.ofNullable(client.getApiResources(watch.apiVersion()))
                .flatMap(group -> group.getResources().stream())
                .filter(resource -> resource.getKind().equals(watch.kind())
                        && !resource.getName().contains("/"))
                .findFirst()
                .orElseThrow(() -> refused(watch, "the cluster has no such kind"));
    }

    private static Trouble refused(KubernetesWatch watch, String why) {
        return Trouble.stuck("WatchRefused", "Cannot watch " + watch.kind() + " of " + watch.apiVersion() + ": " + why);
    }

    /** It blocks, which keeps the order. */
    private void send(String change, GenericKubernetesResource object) {
        if (!events.concern(object)) {
            return;
        }
        var event = events.of(change, object);
        loop.call(() -> loop.repeat(() -> courier.post(post, event).compose(answer -> {
                    if (answer.delivered()) {
                        return Future.succeededFuture(false);
                    }
                    log.warn("The broker does not take event {}: {}", event.id(), answer.detail());
                    return loop.after(2000).map(true);
                })))
                .join();
    }

    /** Those of one namespace. It is told of each object of the first list, and then of that list's end. */
    private final class Changes implements ResourceEventHandler<GenericKubernetesResource> {
        private volatile boolean listed;

        @Override
        public void onList(String resourceVersion, boolean remainedEmpty) {
            listed = true;
        }

        @Override
        public void onAdd(GenericKubernetesResource object) {
            if (listed || !events.areKnatives()) {
                send("add", object);
            }
        }

        @Override
        public void onUpdate(GenericKubernetesResource before, GenericKubernetesResource after) {
            send("update", after);
        }

        @Override
        public void onDelete(GenericKubernetesResource object, boolean stateUnknown) {
            send("delete", object);
        }
    }
}
