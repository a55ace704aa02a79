package dev.pinion.broker.cluster;

import dev.pinion.broker.Broker;
import dev.pinion.crds.broker.BrokerConfig;
import dev.pinion.crds.broker.Brokers;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.informers.ResourceEventHandler;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a broker each configuration that the operator writes. While there is none, or no API server, the last one stays. */
public final class ConfigFeed implements ResourceEventHandler<Secret> {
    private static final Logger log = LoggerFactory.getLogger(ConfigFeed.class);

    private final Broker broker;
    private final CompletableFuture<Void> first = new CompletableFuture<>();

    private ConfigFeed(Broker broker) {
        this.broker = broker;
    }

    /** Completes once the first is in force. */
    public static CompletableFuture<Void> start(KubernetesClient client, Broker broker) {
        var feed = new ConfigFeed(broker);
        client.secrets()
                .withName(Brokers.NAME)
                .runnableInformer(0)
                .exceptionHandler((running, error) -> true)
                .addEventHandler(feed)
                .start();
        return feed.first;
    }

    @Override
    public void onAdd(Secret secret) {
        BrokerConfig.in(secret)
                .ifPresentOrElse(
                        config -> {
                            var unused = broker.configure(config).whenComplete((done, failure) -> {
                                if (failure != null) {
                                    log.error("Cannot take on {}", config, failure);
                                }
                                first.complete(null);
                            });
                        },
                        () -> log.error("Secret {} holds no configuration that can be read", Brokers.NAME));
    }

    @Override
    public void onUpdate(Secret before, Secret after) {
        onAdd(after);
    }

    @Override
    public void onDelete(Secret secret, boolean stateUnknown) {}
}
