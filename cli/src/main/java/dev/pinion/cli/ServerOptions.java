package dev.pinion.cli;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.http.StandardHttpClient;
import io.fabric8.kubernetes.client.impl.KubernetesClientImpl;
import io.fabric8.kubernetes.client.utils.HttpClientUtils;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** What the operator, the router and the broker have in common as processes. */
final class ServerOptions {
    private static final Logger log = LoggerFactory.getLogger(ServerOptions.class);

    /** The API server sends a bookmark on an idle watch every minute. */
    private static final Duration WATCH_PATIENCE = Duration.ofSeconds(90);

    @Option(names = "--admin-port", description = "The port of /healthz, /readyz and /metrics. Default: 9090.")
    private int adminPort = 9090;

    AdminServer startAdmin() throws IOException {
        return new AdminServer(new InetSocketAddress(adminPort));
    }

    KubernetesClient client() {
        return connect(Config.autoConfigure(null), WATCH_PATIENCE);
    }

    static KubernetesClient connect(Config config, Duration watchPatience) {
        config.setUserAgent("pinion");
        config.setRequestRetryBackoffLimit(1); // A pass that fails is retried as a whole, without holding a thread.
        config.setWatchReconnectInterval(250); // It doubles up to 32 times that.
        config.setHttp2Disable(true); // The JDK would keep a dead connection, and send every request down it.
        var http = (StandardHttpClient<?, ?, ?>)
                HttpClientUtils.getHttpClientFactory().newBuilder(config).build();
        return new KubernetesClientImpl(new WatchfulClient(http, watchPatience), config, null, Json.serialization());
    }

    /** A process that ended instead would be held back by the kubelet for minutes after an outage. */
    static void awaitApiServer(KubernetesClient client) throws InterruptedException {
        while (true) {
            try {
                client.raw("/readyz");
                return;
            } catch (KubernetesClientException e) {
                log.warn("Waiting for the API server: {}", Failure.reason(e));
                Thread.sleep(2000);
            }
        }
    }

    int runUntilStopped(Runnable onStop) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(onStop, "shutdown"));
        Thread.currentThread().join();
        return 0;
    }
}
