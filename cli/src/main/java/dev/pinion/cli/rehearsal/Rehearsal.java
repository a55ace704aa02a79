package dev.pinion.cli.rehearsal;

import dev.pinion.broker.Broker;
import dev.pinion.broker.cluster.LeaseLeadership;
import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.PinionOperator;
import dev.pinion.operator.Preview;
import dev.pinion.operator.Settings;
import dev.pinion.operator.gateway.GatewayPlan;
import dev.pinion.operator.plan.Applied;
import dev.pinion.router.Ports;
import dev.pinion.router.Router;
import dev.pinion.router.cluster.ClusterDepot;
import dev.pinion.router.cluster.ClusterFeed;
import dev.pinion.router.cluster.ClusterScaler;
import dev.pinion.router.proxy.Spans;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.NamespaceBuilder;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the operator, a router and a broker on loopback, so that the JVM can note which classes they need. */
public final class Rehearsal {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int PORT = 18_080;

    /** The Function's, its version's and the Gateway's. */
    private static final int STATUS_WRITES = 3;

    private final Vertx vertx = Vertx.vertx();
    private final MeterRegistry metrics;

    public Rehearsal(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    public void run(java.util.function.Function<Config, KubernetesClient> connect)
            throws InterruptedException, IOException {
        var written = new CountDownLatch(STATUS_WRITES);
        int port = new PaperCluster(objects(), written).listen(vertx);
        var client = connect.apply(new ConfigBuilder(Config.empty())
                .withMasterUrl("https://localhost:" + port)
                .withNamespace(Install.NAMESPACE)
                .withTrustCerts(true)
                .build());

        new PinionOperator(client, Scope.ALL, Settings.DEFAULT, metrics).start();
        route(client);
        takeEvent(client);
        if (!written.await(1, TimeUnit.MINUTES)) {
            throw new IOException("the operator reported no status");
        }
    }

    private void route(KubernetesClient client) {
        var router = new Router(
                new Ports(LOOPBACK, 0, 0, 0, PORT, 0, 0, 0),
                1,
                new ClusterScaler(client),
                new ClusterDepot(client),
                metrics,
                Spans.NONE);
        router.start();
        ClusterFeed.start(client, Scope.ALL, router, "");
        post(PORT);
    }

    private void takeEvent(KubernetesClient client) {
        var broker = new Broker(
                new LeaseLeadership(client, "", Executors.newSingleThreadScheduledExecutor()), report -> {}, metrics);
        broker.configure(Json.MAPPER.convertValue(Map.of("namespace", "default", "token", "none"), BrokerConfig.class))
                .join();
        broker.listen(LOOPBACK, PORT + 1, 0);
        post(PORT + 1);
    }

    private void post(int port) {
        var http = vertx.createHttpClient();
        http.request(HttpMethod.POST, port, LOOPBACK, "/")
                .compose(request -> request.send("{}"))
                .await();
        http.close().await();
    }

    private static List<HasMetadata> objects() throws IOException {
        var function = Json.MAPPER.readValue("""
                {"metadata": {"namespace": "openfunction", "name": "hello"}, "status": {"observedGeneration": 1},
                 "spec": {"source": {"runtime": "python", "handler": "main.hello", "files": {"main.py": ""}}}}""", Function.class);
        var system = new NamespaceBuilder()
                .withNewMetadata()
                .withName(Install.NAMESPACE)
                .addToLabels("kubernetes.io/metadata.name", Install.NAMESPACE)
                .endMetadata()
                .build();
        var pod = new PodBuilder()
                .withNewMetadata()
                .withNamespace(Install.NAMESPACE)
                .withName("hello")
                .addToLabels(Labels.MANAGED, "true")
                .endMetadata()
                .withNewSpec()
                .endSpec()
                .withNewStatus()
                .endStatus()
                .build();
        var children = new Preview(List.of(function)).objects();
        children.forEach(child -> Applied.mark(child, Applied.MANAGER));
        return Stream.<HasMetadata>concat(
                        Stream.of(system, function, pod, GatewayPlan.defaultGateway()), children.stream())
                .toList();
    }
}
