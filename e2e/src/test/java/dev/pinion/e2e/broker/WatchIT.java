package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.cluster.WatchSource;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.WatchConfig;
import dev.pinion.crds.events.KubernetesWatch;
import dev.pinion.e2e.support.Shell;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.ServerWebSocket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A Kubernetes source, against a stand-in for the API server whose every list has two pages. */
class WatchIT {
    private static final String KINDS = """
{"kind": "APIResourceList", "apiVersion": "v1", "groupVersion": "v1", "resources": [
{"name": "pods/status", "kind": "Pod", "namespaced": true}, {"name": "pods", "kind": "Pod", "namespaced": true},
{"name": "nodes", "kind": "Node", "namespaced": false}]}""";

    private final Receiver receiver = new Receiver();
    private final Map<String, ServerWebSocket> watches = new ConcurrentHashMap<>();
    private final HttpServer api = Receiver.VERTX
            .createHttpServer()
            .requestHandler(this::answer)
            .listen(0, Daemon.LOOPBACK)
            .await();
    private final String apiUrl = "http://" + Daemon.LOOPBACK + ":" + api.actualPort();
    private final KubernetesClient client = new KubernetesClientBuilder()
            .withConfig(new ConfigBuilder(Config.empty())
                    .withMasterUrl(apiUrl)
                    .withNamespace("ns")
                    .withHttp2Disable(true)
                    .build())
            .build();

    @AfterEach
    void close() {
        client.close();
        api.close().await();
        receiver.close();
    }

    @Test
    void ourOwnEventsBeginWithWhatExists() {
        start("'kind': 'Pod'");
        change("/namespaces/ns/pods", "DELETED", object("Pod", "ns", "first", ""));

        assertThat(receiver.await("sink", 3))
                .map(call ->
                        call.attributes().get("type") + " " + call.attributes().get("subject"))
                .containsExactly(
                        "dev.pinion.source.kubernetes.add first",
                        "dev.pinion.source.kubernetes.add second",
                        "dev.pinion.source.kubernetes.delete first");
    }

    @Test
    void knativesEventsTellOnlyOfLaterChangesInEachNamespace() {
        start("'kind': 'Pod', 'knativeEvents': true, 'namespaces': ['a', 'b']");

        change("/namespaces/a/pods", "ADDED", object("Pod", "a", "new", ""));
        var added = receiver.await("sink", 1).get(0);
        change("/namespaces/b/pods", "MODIFIED", object("Pod", "b", "first", ""));

        assertThat(added.attributes())
                .containsAllEntriesOf(Map.of(
                        "type",
                        "dev.knative.apiserver.ref.add",
                        "source",
                        apiUrl,
                        "subject",
                        "/apis/v1/namespaces/a/pods/new",
                        "kind",
                        "Pod",
                        "apiversion",
                        "v1",
                        "name",
                        "new",
                        "namespace",
                        "a"));
        assertThat(Shell.json(added.body().toString()))
                .isEqualTo(json("{'apiVersion': 'v1', 'kind': 'Pod', 'name': 'new', 'namespace': 'a'}"));
        assertThat(receiver.await("sink", 2).get(1).attributes())
                .containsEntry("type", "dev.knative.apiserver.ref.update")
                .containsEntry("namespace", "b");
        assertThat(watches).hasSize(2);
    }

    @Test
    void aClusterScopedKindIsWatchedOnce() {
        start("'kind': 'Node', 'knativeEvents': true, 'mode': 'Resource', 'namespaces': ['a', 'b']");

        change("/nodes", "DELETED", object("Node", "", "first", ""));

        var deleted = receiver.await("sink", 1).get(0);
        assertThat(deleted.attributes())
                .containsEntry("type", "dev.knative.apiserver.resource.delete")
                .doesNotContainKey("namespace");
        assertThat(Shell.json(deleted.body().toString()).at("/metadata/uid").asText())
                .isEqualTo("first");
        assertThat(watches).hasSize(1);
    }

    @Test
    void anOwnerMustBeTheController() {
        start("'kind': 'Pod', 'owner': {'apiVersion': 'batch/v1', 'kind': 'Job'}");
        var owner = "{'apiVersion': '%s', 'kind': '%s', 'controller': %s}";

        change("/namespaces/ns/pods", "ADDED", object("Pod", "ns", "a", owner.formatted("batch/v1", "Job", false)));
        change("/namespaces/ns/pods", "ADDED", object("Pod", "ns", "b", owner.formatted("other/v1", "Job", true)));
        change("/namespaces/ns/pods", "ADDED", object("Pod", "ns", "c", owner.formatted("batch/v1", "CronJob", true)));
        change("/namespaces/ns/pods", "ADDED", object("Pod", "ns", "d", owner.formatted("batch/v1", "Job", true)));

        assertThat(receiver.await("sink", 1).get(0).attributes()).containsEntry("subject", "d");
    }

    @Test
    void aForbiddenNamespaceOrAnUnknownKindIsRefusedAtTheStart() {
        assertThatThrownBy(() -> start("'kind': 'Pod', 'namespaces': ['a', 'closed']"))
                .hasMessage("Cannot watch Pod of v1: not in closed");
        assertThatThrownBy(() -> start("'kind': 'Pot'")).hasMessageContaining("no such kind");
        assertThat(watches).isEmpty();
    }

    private void start(String members) {
        var watch = Json.MAPPER.convertValue(json("{'apiVersion': 'v1', " + members + "}"), KubernetesWatch.class);
        WatchSource.start(client, new WatchConfig(watch, "/source", receiver.url("sink"), "token"));
    }

    private void change(String path, String type, String object) {
        eventually(() -> assertThat(watches).containsKey("/api/v1" + path));
        watches.get("/api/v1" + path)
                .writeTextMessage(json("{'type': '%s', 'object': %s}"
                                .formatted(type, object.replace("'resourceVersion': '1'", "'resourceVersion': '2'")))
                        .toString())
                .await();
    }

    private void answer(HttpServerRequest request) {
        var path = request.path();
        if (path.equals("/api/v1")) {
            request.response().end(KINDS);
        } else if (path.contains("/closed/")) {
            request.response()
                    .setStatusCode(403)
                    .end(json("{'apiVersion': 'v1', 'kind': 'Status', 'code': 403, 'message': 'not in closed'}")
                            .toString());
        } else if (request.getParam("watch") != null) {
            request.toWebSocket().onSuccess(socket -> watches.put(path, socket));
        } else {
            boolean first = request.getParam("continue") == null;
            var name = first ? "first" : "second";
            var item = path.endsWith("/nodes")
                    ? object("Node", "", name, "")
                    : object("Pod", path.split("/", -1)[4], name, "");
            request.response()
                    .end(json("{'metadata': {'resourceVersion': '1', 'continue': '%s'}, 'items': [%s]}"
                                    .formatted(first ? "more" : "", item))
                            .toString());
        }
    }

    private static String object(String kind, String namespace, String name, String owner) {
        return "{'apiVersion': 'v1', 'kind': '%s', 'metadata': {%s 'name': '%s', 'uid': '%s', 'resourceVersion': '1', 'ownerReferences': [%s]}}"
                .formatted(kind, namespace.isEmpty() ? "" : "'namespace': '" + namespace + "',", name, name, owner);
    }

    private static JsonNode json(String singleQuoted) {
        return Shell.json(singleQuoted.replace('\'', '"'));
    }
}
