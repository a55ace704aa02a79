package dev.pinion.operator.gateway;

import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.gateway.GatewaySpec;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.operator.plan.Aliases;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.GenericKubernetesResourceBuilder;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrant;
import io.fabric8.kubernetes.api.model.gatewayapi.v1beta1.ReferenceGrantBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The objects that a Gateway should have. */
public final class GatewayPlan {
    static final String MANAGER_PREFIX = "pinion/";

    private static final String GRANT_PREFIX = "pinion-from-";
    private static final String ENTRY_SERVICE = "gateway";
    private static final String GATEWAY_NAME_LABEL = "gateway.networking.k8s.io/gateway-name";

    private GatewayPlan() {}

    /** It says as little as it can, so that a manifest applied over it is left with nothing of it. */
    public static GenericKubernetesResource defaultManifest() {
        return new GenericKubernetesResourceBuilder()
                .withApiVersion(HasMetadata.getApiVersion(Gateway.class))
                .withKind(HasMetadata.getKind(Gateway.class))
                .withNewMetadata()
                .withNamespace(GatewayRef.DEFAULT.namespace())
                .withName(GatewayRef.DEFAULT.name())
                .endMetadata()
                .addToAdditionalProperties("spec", Map.of("domain", "ofn.io"))
                .build();
    }

    public static Gateway defaultGateway() {
        return Json.MAPPER.convertValue(defaultManifest(), Gateway.class);
    }

    /** The listeners for requests from outside, each for the hosts under the domain. */
    public static List<Listener> listeners(Gateway gateway) {
        return gateway.getSpec().gatewaySpec().listeners().stream()
                .filter(listener -> !listener.name().equals(Listener.INTERNAL))
                .map(listener -> listener.withHostname("*." + gateway.getSpec().domain()))
                .toList();
    }

    /** Each Gateway has a field manager of its own, by which its listeners are told from all others. */
    static String manager(Gateway gateway) {
        return Names.unique(MANAGER_PREFIX + gateway.key(), "", 128);
    }

    /** What to apply to the Kubernetes Gateway. It is created only by a gatewayDef, and only where there is none. */
    public static KubernetesGateway delegate(Gateway gateway, GatewayRef target, Optional<KubernetesGateway> live) {
        var definedClass =
                Optional.ofNullable(gateway.getSpec().gatewayDef()).map(GatewaySpec.Definition::gatewayClassName);
        var className = live.isEmpty()
                ? definedClass
                : live.filter(KubernetesGateway::isOurs)
                        .map(ours ->
                                definedClass.orElse(ours.resource().getSpec().getGatewayClassName()));
        return new KubernetesGateway(KubernetesGateway.fragment(target, className, listeners(gateway)));
    }

    /** The Service {@code gateway}. A namespace has room for one, which is its oldest Gateway's. */
    public static List<Service> entryService(Gateway gateway, List<Gateway> all, Optional<String> target) {
        boolean oldest = all.stream()
                .noneMatch(other -> other.namespace().equals(gateway.namespace())
                        && Metadata.OLDEST_FIRST.compare(other, gateway) < 0);
        var ports = listeners(gateway).stream().map(Listener::port).toList();
        return target
                .filter(unused -> oldest)
                .map(host -> Aliases.of(gateway.namespace(), ENTRY_SERVICE, host, ports))
                .stream()
                .toList();
    }

    /** Lets a namespace's HTTPRoutes name the router as their backend. */
    public static ReferenceGrant grant(String namespace) {
        return new ReferenceGrantBuilder()
                .withMetadata(Metadata.of(Install.NAMESPACE, GRANT_PREFIX + namespace, Map.of()))
                .withNewSpec()
                .addNewFrom(HasMetadata.getGroup(HTTPRoute.class), "HTTPRoute", namespace)
                .addNewTo("", "Service", Install.BACKEND_SERVICE)
                .endSpec()
                .build();
    }

    public static String grantee(ReferenceGrant grant) {
        return grant.getMetadata().getName().replaceFirst("^" + GRANT_PREFIX, "");
    }

    public static String routerHost(Gateway gateway) {
        return Names.serviceHost(
                Install.GATEWAY_SERVICE, Install.NAMESPACE, gateway.getSpec().clusterDomain());
    }

    /** The DNS name of a Kubernetes Gateway: its own address if that is a name, else the Service beside it. */
    public static Optional<String> delegateHost(Gateway gateway, KubernetesGateway delegate, List<Service> neighbours) {
        var target = delegate.reference();
        var present = neighbours.stream()
                .map(service -> service.getMetadata().getName())
                .toList();
        var labelled = neighbours.stream()
                .filter(service ->
                        target.name().equals(service.getMetadata().getLabels().get(GATEWAY_NAME_LABEL)))
                .map(service -> service.getMetadata().getName());
        return delegate.addresses().stream()
                .limit(1)
                .filter(address -> "Hostname".equals(address.type()))
                .map(address -> address.value().replaceFirst(":[0-9]+$", ""))
                .findFirst()
                .or(() -> Stream.concat(
                                labelled, Stream.of(target.name() + "-envoy", "envoy-" + target.name(), "envoy"))
                        .filter(present::contains)
                        .findFirst()
                        .map(name -> Names.serviceHost(
                                name, target.namespace(), gateway.getSpec().clusterDomain())));
    }
}
