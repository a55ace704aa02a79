package dev.pinion.operator.plan;

import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.ServicePortBuilder;
import java.util.Collection;
import java.util.Map;
import java.util.TreeSet;

/** Services that are only another DNS name. */
public final class Aliases {
    private Aliases() {}

    public static Service of(String namespace, String name, String target, Collection<Integer> ports) {
        return new ServiceBuilder()
                .withMetadata(Metadata.of(namespace, name, Map.of()))
                .withNewSpec()
                .withType("ExternalName")
                .withExternalName(target)
                .withPorts(new TreeSet<>(ports)
                        .stream()
                                .map(port -> new ServicePortBuilder()
                                        .withName("tcp-" + port)
                                        .withPort(port)
                                        .withProtocol("TCP")
                                        .build())
                                .toList())
                .endSpec()
                .build();
    }
}
