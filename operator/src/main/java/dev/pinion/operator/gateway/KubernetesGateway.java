package dev.pinion.operator.gateway;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.Gateway;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.GatewayBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Gateway of Gateway API, seen through our own records, which have the same field names. */
public record KubernetesGateway(Gateway resource) {
    /** What we apply to one. Given a class, that is the whole object; without, only our listeners. */
    static Gateway fragment(GatewayRef target, Optional<String> className, List<Listener> listeners) {
        var gateway = Json.MAPPER.convertValue(Map.of("spec", Map.of("listeners", listeners)), Gateway.class);
        gateway.setMetadata(
                className.isPresent() ? Metadata.of(target.namespace(), target.name(), Map.of()) : identity(target));
        className.ifPresent(gateway.getSpec()::setGatewayClassName);
        return gateway;
    }

    /** Applying this takes away all that the manager had applied. */
    Gateway emptyFragment() {
        return new GatewayBuilder().withMetadata(identity(reference())).build();
    }

    GatewayRef reference() {
        return new GatewayRef(
                resource.getMetadata().getName(), resource.getMetadata().getNamespace());
    }

    /** Whether a gatewayDef made it, so that it goes when no longer wanted. One that was there before stays. */
    boolean isOurs() {
        return Metadata.managed(resource)
                && Metadata.controller(resource)
                        .filter(owner -> owner.getKind().equals("Namespace"))
                        .isPresent();
    }

    List<Listener> listeners() {
        return convert(resource.getSpec().getListeners(), Listener.class);
    }

    List<GatewayStatus.ListenerStatus> listenerStatus() {
        return resource.getStatus() == null
                ? List.of()
                : convert(resource.getStatus().getListeners(), GatewayStatus.ListenerStatus.class);
    }

    List<GatewayStatus.NetworkAddress> addresses() {
        return resource.getStatus() == null
                ? List.of()
                : convert(resource.getStatus().getAddresses(), GatewayStatus.NetworkAddress.class);
    }

    List<Condition> conditions() {
        return resource.getStatus() == null
                ? List.of()
                : convert(resource.getStatus().getConditions(), Condition.class);
    }

    private static ObjectMeta identity(GatewayRef target) {
        return new ObjectMetaBuilder()
                .withNamespace(target.namespace())
                .withName(target.name())
                .build();
    }

    private static <T> List<T> convert(List<?> items, Class<T> type) {
        return items.stream().map(item -> Json.MAPPER.convertValue(item, type)).toList();
    }
}
