package dev.pinion.e2e.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one kind as {@code kubectl get -o json} does, without a process: journeys poll, and would fill both cores. */
record ApiReader(String apiVersion, String kind, String plural, boolean namespaced) {
    private static final KubernetesClient CLIENT = connect();
    private static final Map<String, Set<ApiReader>> BY_NAME = discover();

    /** Empty for a name that is ambiguous, or whose kind was not there at the first read. */
    static Optional<ApiReader> of(String name) {
        var readers = BY_NAME.getOrDefault(name, Set.of());
        return readers.size() == 1 ? readers.stream().findAny() : Optional.empty();
    }

    JsonNode get(String namespace, String name) {
        return asKubectlShowsIt(read(path(namespace) + "/" + name));
    }

    List<JsonNode> list(String namespace, String selector) {
        return read(path(namespace) + "?labelSelector=" + URLEncoder.encode(selector, UTF_8))
                .get("items")
                .valueStream()
                .map(this::asKubectlShowsIt)
                .toList();
    }

    private String path(String namespace) {
        return (apiVersion.contains("/") ? "/apis/" : "/api/") + apiVersion
                + (namespaced ? "/namespaces/" + namespace : "") + "/" + plural;
    }

    private JsonNode asKubectlShowsIt(JsonNode object) {
        object.withObject("/metadata").remove("managedFields");
        return ((ObjectNode) object).put("apiVersion", apiVersion).put("kind", kind);
    }

    private static JsonNode read(String path) {
        try {
            var text = CLIENT.raw(path);
            assertThat(text).withFailMessage("Not found: %s", path).isNotNull();
            return Shell.json(text);
        } catch (KubernetesClientException e) {
            throw new AssertionError("Cannot read " + path, e);
        }
    }

    private static KubernetesClient connect() {
        var config = Config.fromKubeconfig(Shell.KUBECONFIG.toFile());
        config.setHttpsProxy(null);
        return new KubernetesClientBuilder().withConfig(config).build();
    }

    private static Map<String, Set<ApiReader>> discover() {
        return Shell.json(Kubectl.SYSTEM.run("api-resources", "-o", "json"))
                .get("resources")
                .valueStream()
                .flatMap(ApiReader::underEachName)
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toSet())));
    }

    private static Stream<Map.Entry<String, ApiReader>> underEachName(JsonNode resource) {
        var group = resource.path("group").asText();
        var reader = new ApiReader(
                (group.isEmpty() ? "" : group + "/") + resource.get("version").asText(),
                resource.get("kind").asText(),
                resource.get("name").asText(),
                resource.get("namespaced").asBoolean());
        return Stream.concat(
                        Stream.of(reader.plural, reader.plural + "." + group, reader.kind.toLowerCase(Locale.ROOT)),
                        resource.path("shortNames").valueStream().map(JsonNode::asText))
                .map(name -> Map.entry(name, reader));
    }
}
