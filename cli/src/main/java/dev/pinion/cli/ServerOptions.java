package dev.pinion.cli;

import dev.pinion.crds.Json;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import picocli.CommandLine.Option;

/** What the operator, the router and the broker have in common as processes. */
final class ServerOptions {
    @Option(names = "--admin-port", description = "The port of /healthz, /readyz and /metrics. Default: 9090.")
    private int adminPort = 9090;

    AdminServer startAdmin() throws IOException {
        return new AdminServer(new InetSocketAddress(adminPort));
    }

    KubernetesClient client() {
        var config = Config.autoConfigure(null);
        config.setUserAgent("pinion");
        config.setRequestRetryBackoffLimit(1); // A pass that fails is retried as a whole, without holding a thread.
        return new KubernetesClientBuilder()
                .withConfig(config)
                .withKubernetesSerialization(Json.serialization())
                .build();
    }

    int runUntilStopped(Runnable onStop) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(onStop, "shutdown"));
        Thread.currentThread().join();
        return 0;
    }
}
