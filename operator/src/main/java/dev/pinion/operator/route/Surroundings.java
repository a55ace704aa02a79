package dev.pinion.operator.route;

import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.operator.gateway.KubernetesGateway;
import dev.pinion.operator.traffic.Destination;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a Route's plan depends on besides its spec. The operator answers from its caches, and render from its input. */
public interface Surroundings {
    /** The Gateways that count. */
    List<Gateway> gateways();

    /** The Routes that could want a host that another namespace wants. */
    Collection<Route> contenders();

    boolean hasGatewayApi();

    Optional<KubernetesGateway> delegate(GatewayRef target);

    Map<String, String> labelsOfNamespace(String namespace);

    Destination destination(String namespace, String function);

    /** Empty unless the function takes async calls. */
    Optional<String> asyncKey(String namespace, String function);
}
