package dev.pinion.operator.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.pinion.crds.Json;
import dev.pinion.crds.Scope;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.operator.Settings;
import dev.pinion.operator.events.BrokerReconciler;
import dev.pinion.operator.knative.KnativeReconciler;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** News of an object can come before that of its namespace. Here the cache of namespaces stays empty. */
class NewNamespaceTest {
    private static final String BINDINGS = """
            {"metadata": {"resourceVersion": "1"}, "items": [{"apiVersion": "sources.knative.dev/v1", "kind": "SinkBinding",
            "metadata": {"namespace": "new", "name": "first", "resourceVersion": "1"}}]}""";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KubernetesClient client = new KubernetesClientBuilder()
            .withConfig(new ConfigBuilder(Config.empty())
                    .withMasterUrl("http://127.0.0.1:" + server.getAddress().getPort())
                    .build())
            .withKubernetesSerialization(Json.serialization())
            .build();
    private final Cluster cluster = new Cluster(client, Scope.ALL, "dapr-system");
    private final Api api = new Api(client, new SimpleMeterRegistry());

    NewNamespaceTest() throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(BINDINGS.getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        client.close();
        server.stop(0);
    }

    @Test
    void itsKnativeObjectsGetAPass() {
        var woken = firstWokenBy(new KnativeReconciler(cluster, api, Settings.DEFAULT));
        var bindings = cluster.knative.kinds().get(SinkBinding.class);

        var unused = bindings.start();

        assertThat(woken).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("new");
        bindings.stop();
    }

    @Test
    void itsBrokerGetsAPass() {
        var woken = firstWokenBy(new BrokerReconciler(cluster, api, Settings.DEFAULT));

        cluster.world.setObstacle("new", Optional.of(Outcome.stalled("Refused", "")));

        assertThat(woken).isCompletedWithValue("new");
    }

    private static CompletableFuture<String> firstWokenBy(Reconciler<Namespace> reconciler) {
        var woken = new CompletableFuture<String>();
        for (var source : reconciler.prepareEventSources(null)) {
            source.setEventHandler(
                    event -> woken.complete(event.getRelatedCustomResourceID().getName()));
            source.start();
        }
        return woken;
    }
}
