package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import dev.pinion.operator.dapr.Catalog;
import dev.pinion.operator.dapr.Component;
import dev.pinion.operator.dapr.Configuration;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.dapr.Resiliency;
import dev.pinion.operator.dapr.Tokens;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.Informable;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

public final class DaprApi extends OptionalApi {
    /** All of them, since a function may name one that is not ours. */
    public final Watch<Component> components;

    public final Watch<Resiliency> resiliencies;
    public final Watch<Secret> tokens;

    private final String namespace;
    private final Watch<Deployment> controlPlane;
    private final Watch<ConfigMap> trustBundle;
    private final Watch<Configuration> configuration;

    DaprApi(KubernetesClient client, Scope scope, String namespace) {
        super(client, "Dapr", List.of(Component.class, Resiliency.class, Configuration.class));
        this.namespace = namespace;
        components = watch(scope.all(client.resources(Component.class)));
        resiliencies = watch(scope.labelled(client.resources(Resiliency.class), Labels.MANAGED));
        tokens = watch(scope.labelled(client.secrets(), Labels.DAPRD)).trimmedBy(Tokens::trim);
        controlPlane = watchHome(scope, client.apps().deployments().inNamespace(namespace));
        trustBundle =
                watchHome(scope, client.configMaps().inNamespace(namespace).withName(DaprInstall.TRUST_BUNDLE));
        configuration = watchHome(
                scope,
                client.resources(Configuration.class).inNamespace(namespace).withName(DaprInstall.CONFIGURATION));
    }

    public DaprInstall install() {
        return DaprInstall.of(
                namespace,
                available() ? controlPlane.all() : List.of(),
                trustBundle.all().stream().findFirst(),
                configuration.all().stream().findFirst());
    }

    public Catalog componentsIn(String tenant) {
        return name -> components.get(tenant, name);
    }

    public void onInstallChange(Runnable listener) {
        var last = new AtomicReference<DaprInstall>();
        Runnable ifChanged = () -> {
            var now = install();
            if (!now.equals(last.getAndSet(now))) {
                listener.run();
            }
        };
        onAvailabilityChange(ifChanged);
        for (Watch<? extends HasMetadata> watch : List.of(controlPlane, trustBundle, configuration)) {
            watch.onChange(object -> object.getMetadata().getResourceVersion(), unused -> ifChanged.run());
        }
    }

    /** A control plane outside the scope counts as missing. */
    private <T extends HasMetadata> Watch<T> watchHome(Scope scope, Informable<T> selection) {
        return watch(scope.includes(namespace) ? List.of(selection) : List.of());
    }
}
