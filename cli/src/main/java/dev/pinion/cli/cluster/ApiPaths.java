package dev.pinion.cli.cluster;

import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.net.URI;

public final class ApiPaths {
    private ApiPaths() {}

    /** The address of a pod's subresource, given with its query. */
    public static URI ofPod(KubernetesClient client, Pod pod, String subresource) {
        var metadata = pod.getMetadata();
        return URI.create(client.getMasterUrl().toString().replaceFirst("/$", "") + "/api/v1/namespaces/"
                + metadata.getNamespace() + "/pods/" + metadata.getName() + "/" + subresource);
    }
}
