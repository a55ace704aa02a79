package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.crds.Scope;
import dev.pinion.crds.events.Sink;
import dev.pinion.operator.events.Sinks;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.ListOptionsBuilder;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The addresses of objects that are not ours. A kind is watched from the first time that a sink names it, and only addresses are kept. */
final class Addressables {
    private static final String URL = "url";
    private static final long PAGE = 50;
    private static final long SYNC_SECONDS = 10;
    private static final Duration RECHECK = Duration.ofSeconds(10);

    private final KubernetesClient client;
    private final Scope scope;
    private final Consumer<String> onChange;
    private final Map<String, Watch<GenericKubernetesResource>> watches = new ConcurrentHashMap<>();

    private final Map<String, Failure> failures = new ConcurrentHashMap<>();

    private record Failure(Outcome outcome, Instant until) {}

    /** {@code onChange} is told the namespace in which an address changed. */
    Addressables(KubernetesClient client, Scope scope, Consumer<String> onChange) {
        this.client = client;
        this.scope = scope;
        this.onChange = onChange;
    }

    String urlOf(Sink.Ref reference, String namespace, String clusterDomain) {
        boolean service =
                reference.apiVersion().equals("v1") && reference.kind().equals("Service");
        // Every other kind of the core group has no address, and some are large.
        if (!service && !reference.apiVersion().matches("[-a-z0-9]+\\.[-.a-z0-9]+/[a-z0-9]+")) {
            throw Hindrance.stalled(
                    "SinkInvalid", reference.kind() + " of " + reference.apiVersion() + " has no address.");
        }
        var watch = watchOf(reference, service);
        var object = watch.get(namespace, reference.name())
                .or(() -> watch.get(null, reference.name()))
                .orElseThrow(() -> Sinks.notFound(reference, namespace));
        var url = String.valueOf(object.getAdditionalProperties().get(URL));
        if (service) {
            return "http://" + Names.serviceHost(reference.name(), namespace, clusterDomain) + url;
        }
        if (url.isEmpty()) {
            throw new Hindrance(Outcome.progressing(
                    "SinkNotAddressable", reference.kind() + " " + reference.name() + " has no status.address.url."));
        }
        return url;
    }

    /** A failure stands for a while, so that many sinks of one bad kind cost one attempt. */
    private Watch<GenericKubernetesResource> watchOf(Sink.Ref reference, boolean service) {
        var watch = watches.computeIfAbsent(key(reference), key -> {
            var failure = failures.get(key);
            return failure != null && failure.until().isAfter(Instant.now())
                    ? null
                    : start(reference, service).orElse(null);
        });
        if (watch == null) {
            throw new Hindrance(requireNonNull(failures.get(key(reference))).outcome());
        }
        return watch;
    }

    private Optional<Watch<GenericKubernetesResource>> start(Sink.Ref reference, boolean service) {
        try {
            var selections = scope.where(
                    client.genericKubernetesResources(reference.apiVersion(), reference.kind()), objects -> {
                        objects.list(new ListOptionsBuilder().withLimit(1L).build()); // A watch would keep trying.
                        return objects;
                    });
            var watch = new Watch<>(selections).pagedBy(PAGE).trimmedBy(object -> trim(object, service));
            watch.onChange(
                    GenericKubernetesResource::getAdditionalProperties,
                    object -> onChange.accept(
                            requireNonNullElse(object.getMetadata().getNamespace(), "")));
            watch.start()
                    .orTimeout(SYNC_SECONDS, TimeUnit.SECONDS)
                    .whenComplete((done, failure) -> {
                        if (failure != null) {
                            watch.stop();
                        }
                    })
                    .join();
            return Optional.of(watch);
        } catch (KubernetesClientException | CompletionException e) {
            failures.put(
                    key(reference),
                    new Failure(
                            explain(e, reference).recheckIn(RECHECK),
                            Instant.now().plus(RECHECK)));
            return Optional.empty();
        }
    }

    /** A watch that never fills is taken for one that may list and not watch. */
    private static Outcome explain(RuntimeException failure, Sink.Ref reference) {
        if (!(failure instanceof KubernetesClientException refusal) || refusal.getCode() == 403) {
            return Outcome.stalled(
                    "SinkForbidden",
                    "the operator may not read " + reference.kind()
                            + ". Make a ClusterRole that lists and watches it, with the label duck.knative.dev/addressable: \"true\".");
        }
        return refusal.getCode() >= 500 || refusal.getCause() instanceof IOException
                ? Outcome.progressing("SinkNotAddressable", "the API server cannot list " + reference.kind() + " now.")
                : Outcome.stalled(
                        "SinkKindUnknown",
                        "the cluster has no kind " + reference.kind() + " in " + reference.apiVersion() + ".");
    }

    private static String key(Sink.Ref reference) {
        return reference.apiVersion() + " " + reference.kind();
    }

    /** Of a Service, the port is kept: none if it has 80, else its first. */
    private static void trim(GenericKubernetesResource object, boolean service) {
        var json = Json.tree(object.getAdditionalProperties());
        var ports = json.at("/spec/ports").findValuesAsText("port");
        var kept = service
                ? ports.isEmpty() || ports.contains("80") ? "" : ":" + ports.get(0)
                : json.at("/status/address/url").asText();
        var metadata = object.getMetadata();
        object.setMetadata(new ObjectMetaBuilder()
                .withNamespace(metadata.getNamespace())
                .withName(metadata.getName())
                .withResourceVersion(metadata.getResourceVersion())
                .build());
        if (!object.getAdditionalProperties().keySet().equals(Set.of(URL))) {
            object.setAdditionalProperties(Map.of(URL, kept));
        }
    }
}
