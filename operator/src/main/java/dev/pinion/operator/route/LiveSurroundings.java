package dev.pinion.operator.route;

import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.gateway.Gateways;
import dev.pinion.operator.gateway.KubernetesGateway;
import dev.pinion.operator.gateway.Template;
import dev.pinion.operator.traffic.Destination;
import dev.pinion.operator.version.Versions;
import java.util.List;
import java.util.Map;
import java.util.Optional;

record LiveSurroundings(Cluster cluster, Settings settings) implements Surroundings {
    @Override
    public List<Gateway> gateways() {
        return Gateways.usable(cluster.gateways.all(), settings);
    }

    /** Generated hosts need no look while one template keeps the namespaces apart. */
    @Override
    public List<Route> contenders() {
        var templates = gateways().stream()
                .map(gateway -> Template.host(gateway.getSpec()))
                .distinct()
                .toList();
        return templates.size() == 1 && templates.get(0).keepsHostsApart()
                ? cluster.routesThatNameHosts()
                : cluster.routes.all();
    }

    @Override
    public boolean hasGatewayApi() {
        return cluster.gatewayApi.available();
    }

    @Override
    public Optional<KubernetesGateway> delegate(GatewayRef target) {
        return cluster.gatewayApi
                .gateways
                .get(target.namespace(), target.name())
                .map(KubernetesGateway::new);
    }

    @Override
    public Map<String, String> labelsOfNamespace(String namespace) {
        return cluster.labelsOfNamespace(namespace);
    }

    @Override
    public Optional<String> asyncKey(String namespace, String function) {
        return cluster.functions.get(namespace, function).flatMap(AsyncCalls::keyIfTaken);
    }

    @Override
    public Destination destination(String namespace, String function) {
        return new Destination(
                cluster.functions.get(namespace, function),
                Versions.of(cluster.versions.ofFunction(namespace, function)));
    }
}
