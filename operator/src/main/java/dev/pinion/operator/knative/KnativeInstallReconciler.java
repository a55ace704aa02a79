package dev.pinion.operator.knative;

import dev.pinion.crds.Install;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.Wakers;
import dev.pinion.operator.plan.Aliases;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Events;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.NamespaceBuilder;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Installs Knative's CRDs and shared addresses once config/knative is applied. They are no part of that folder, since an
 * apply would write over those of a real Knative, and a delete would remove them.
 */
public final class KnativeInstallReconciler implements Reconciler<Namespace> {
    private static final Logger log = LoggerFactory.getLogger(KnativeInstallReconciler.class);
    private static final Duration RECHECK = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Api api;
    private final Map<Project, Outcome> told = new EnumMap<>(Project.class);

    public KnativeInstallReconciler(Cluster cluster, Api api) {
        this.cluster = cluster;
        this.api = api;
    }

    @Override
    public List<io.javaoperatorsdk.operator.processing.event.source.EventSource<?, Namespace>> prepareEventSources(
            EventSourceContext<Namespace> context) {
        Supplier<List<Namespace>> system =
                () -> cluster.namespaces.get(null, Install.NAMESPACE).stream().toList();
        var wakers = new Wakers<>(cluster.namespaces)
                .on(cluster.knative.definitions, crd -> crd.getMetadata().getLabels(), crd -> system.get())
                .on(
                        cluster.services,
                        service -> service.getMetadata().getNamespace().equals(KnativeNames.NAMESPACE)
                                ? system.get()
                                : List.of());
        cluster.knative.onAvailabilityChange(() -> system.get().forEach(wakers::wake));
        return List.of(wakers);
    }

    @Override
    public UpdateControl<Namespace> reconcile(Namespace system, Context<Namespace> context) {
        var refusals = new ArrayList<Outcome>();
        if (cluster.knative.available()) {
            Stream.of(Project.values()).forEach(project -> install(project, refusals));
        }
        convergeAddresses(refusals);
        return refusals.isEmpty()
                ? UpdateControl.noUpdate()
                : UpdateControl.<Namespace>noUpdate().rescheduleAfter(RECHECK);
    }

    private void install(Project project, List<Outcome> refusals) {
        var outcome = project.standBack(cluster.knative.definitions.all()).orElseGet(() -> {
            var refused = project.definitions()
                    .filter(wanted -> cluster.knative
                            .definitions
                            .get(null, wanted.getMetadata().getName())
                            .filter(live -> Applied.isMarkedAs(wanted, live, Applied.MANAGER))
                            .isEmpty())
                    .flatMap(wanted -> api.apply(wanted, Optional.empty(), Applied.MANAGER).stream())
                    .toList();
            refusals.addAll(refused);
            return Findings.first(refused.stream(), "Pinion serves the kinds of " + project.title() + ".");
        });
        if (!outcome.equals(told.put(project, outcome))) {
            log.info(outcome.message());
            cluster.knative
                    .marker()
                    .filter(unused -> !outcome.isReady())
                    .ifPresent(marker -> api.announce(Events.of(marker, outcome.reason(), outcome, Instant.now())));
        }
    }

    private void convergeAddresses(List<Outcome> refusals) {
        var router = Names.serviceHost(Install.INTERNAL_SERVICE, Install.NAMESPACE, cluster.world.clusterDomain());
        boolean wanted = cluster.knative.isOurs(Project.EVENTING) && cluster.scope.includes(KnativeNames.NAMESPACE);
        if (wanted && cluster.namespaces.get(null, KnativeNames.NAMESPACE).isEmpty()) {
            var namespace = new NamespaceBuilder()
                    .withNewMetadata()
                    .withName(KnativeNames.NAMESPACE)
                    .addToLabels("pinion.dev/knative", "true")
                    .endMetadata()
                    .build();
            api.apply(namespace, Optional.empty(), Applied.MANAGER).ifPresent(refusals::add);
        }
        for (var name : List.of(KnativeNames.BROKER_INGRESS, KnativeNames.JOB_SINK)) {
            var live = cluster.services.get(KnativeNames.NAMESPACE, name);
            if (wanted) {
                api.apply(
                                Aliases.of(KnativeNames.NAMESPACE, name, router, List.of(Install.HTTP_PORT)),
                                live,
                                Applied.MANAGER)
                        .ifPresent(refusals::add);
            } else {
                live.filter(service -> router.equals(service.getSpec().getExternalName())
                                && Metadata.controller(service).isEmpty())
                        .ifPresent(api::delete);
            }
        }
    }
}
