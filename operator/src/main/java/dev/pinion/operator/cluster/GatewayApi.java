package dev.pinion.operator.cluster;

import dev.pinion.crds.Install;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.Gateway;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;

public final class GatewayApi extends OptionalApi {
    public final Watch<Gateway> gateways;
    public final Watch<HTTPRoute> httpRoutes;
    public final Watch<ReferenceGrant> grants;

    GatewayApi(KubernetesClient client, Scope scope) {
        super(client, "Gateway API", List.of(Gateway.class, HTTPRoute.class, ReferenceGrant.class));
        gateways = watch(scope.all(client.resources(Gateway.class)));
        httpRoutes = watch(scope.labelled(client.resources(HTTPRoute.class), Labels.MANAGED));
        grants = watch(client.resources(ReferenceGrant.class)
                .inNamespace(Install.NAMESPACE)
                .withLabel(Labels.MANAGED));
    }
}
