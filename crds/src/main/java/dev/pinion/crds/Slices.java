package dev.pinion.crds;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.discovery.v1.Endpoint;
import io.fabric8.kubernetes.api.model.discovery.v1.EndpointSlice;
import java.util.List;

/** Reads EndpointSlices the same way in the operator and the router, so that both agree on which pods serve. */
public final class Slices {
    private Slices() {}

    public static String service(EndpointSlice slice) {
        return slice.getMetadata().getLabels().getOrDefault("kubernetes.io/service-name", "");
    }

    public static List<String> readyAddresses(EndpointSlice slice) {
        return requireNonNullElse(slice.getEndpoints(), List.<Endpoint>of()).stream()
                .filter(endpoint -> endpoint.getConditions() == null
                        || !Boolean.FALSE.equals(endpoint.getConditions().getReady()))
                .flatMap(endpoint -> endpoint.getAddresses().stream().limit(1))
                .toList();
    }
}
