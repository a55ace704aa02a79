package dev.pinion.operator.webhook;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.plan.Applied;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceDefinition;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import io.fabric8.kubernetes.client.dsl.Resource;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Serves conversions, and keeps the certificate in its Secret and the CRD's trust in it. Every replica does all of it,
 * leader or not; each write names the resourceVersion that it was decided from, so replicas cannot undo each other.
 */
public final class ConversionWebhook {
    private static final Logger log = LoggerFactory.getLogger(ConversionWebhook.class);

    /** Of the Service and of the Secret. */
    private static final String NAME = "pinion-webhook";

    private static final String CLIENT_CONFIG = "/spec/conversion/webhook/clientConfig";
    private static final int PORT = 9443;
    private static final long RETRY_SECONDS = 2;

    /** For the Service to forget a pod. */
    private static final Duration NOTICE = Duration.ofSeconds(4);

    private final Api api;
    private final Resource<Secret> secret;
    private final Resource<CustomResourceDefinition> definition;
    private final ReviewServer server = new ReviewServer("0.0.0.0", PORT);
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final CompletableFuture<Void> serving = new CompletableFuture<>();
    private @Nullable Identity served;
    private boolean retryIsDue;

    public ConversionWebhook(KubernetesClient client, MeterRegistry metrics) {
        api = new Api(client, metrics);
        secret = client.secrets().inNamespace(Install.NAMESPACE).withName(NAME);
        definition = client.apiextensions()
                .v1()
                .customResourceDefinitions()
                .withName(HasMetadata.getFullResourceName(Function.class));
    }

    /** Returns once it listens with a certificate that the CRD trusts. */
    public void start() {
        var unused = thread.scheduleWithFixedDelay(this::tend, 0, 1, TimeUnit.HOURS);
        serving.join();
        watch(secret, object -> {});
        watch(definition, object -> object.setSpec(null));
    }

    /** Returns once no conversion is under way, and none will come. */
    public void stop() {
        server.announceLeaving();
        server.drain(NOTICE);
    }

    public boolean mayHaveStoredV1beta1() {
        return definition.require().getStatus().getStoredVersions().contains("v1beta1");
    }

    private <T extends HasMetadata> void watch(Resource<T> object, Consumer<T> trim) {
        new Mirror<>(
                        List.<Informable<T>>of(object),
                        1,
                        trim,
                        unused -> List.of(),
                        (before, after) -> thread.execute(this::tend))
                .start()
                .join();
    }

    private void tend() {
        try {
            var now = Instant.now();
            var keyring = renewKeyring(now);
            publish(keyring.caBundle());
            var identity = keyring.toServe(now);
            if (!identity.equals(served)) {
                server.serve(identity);
                served = identity;
                log.info("Converting v1beta1 with {}", identity);
            }
            serving.complete(null);
        } catch (Exception e) { // Vert.x throws checked ones too.
            log.warn("Cannot look after the webhook's certificate, and will try again: {}", e.toString());
            retryLater();
        }
    }

    private void retryLater() {
        if (!retryIsDue) {
            retryIsDue = true;
            var unused = thread.schedule(
                    () -> {
                        retryIsDue = false;
                        tend();
                    },
                    RETRY_SECONDS,
                    TimeUnit.SECONDS);
        }
    }

    private Keyring renewKeyring(Instant now) {
        var stored = Optional.ofNullable(secret.get()).orElseGet(this::createSecret);
        var keyring = Keyring.of(stored.getData()).renewed(NAME + "." + Install.NAMESPACE + ".svc", now);
        if (!keyring.data().equals(stored.getData())) {
            api.replace(stored, "/data", keyring.data());
        }
        return keyring;
    }

    /** By an apply, which RBAC can confine to one name, and with no data, which could overwrite another replica's. */
    private Secret createSecret() {
        var empty = new SecretBuilder()
                .withNewMetadata()
                .withNamespace(Install.NAMESPACE)
                .withName(NAME)
                .endMetadata()
                .build();
        api.apply(empty, Optional.empty(), Applied.MANAGER).ifPresent(refusal -> log.warn(refusal.message()));
        return secret.require();
    }

    private void publish(String caBundle) {
        var live = definition.require();
        var config = Json.tree(live).at(CLIENT_CONFIG);
        // The option may just have been taken out of the install.
        if (config.at("/service/name").asText().equals(NAME)
                && !config.path("caBundle").asText().equals(caBundle)) {
            api.replace(live, CLIENT_CONFIG + "/caBundle", caBundle);
        }
    }
}
