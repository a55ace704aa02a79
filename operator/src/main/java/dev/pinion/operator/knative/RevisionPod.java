package dev.pinion.operator.knative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.knative.RevisionSpec;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.status.Hindrance;
import java.util.List;
import java.util.stream.Stream;

/** A revision's pod as a Function's template, in which one container is named function and has no image or port of its own. */
record RevisionPod(ObjectNode template, String image, int port, boolean h2c) {
    private static final int PORT = 8080;

    static RevisionPod of(RevisionSpec spec) {
        var template = ((ObjectNode) Json.tree(spec))
                .remove(List.of(
                        "containerConcurrency", "timeoutSeconds", "responseStartTimeoutSeconds", "idleTimeoutSeconds"));
        var containers = template.path("containers")
                .valueStream()
                .map(ObjectNode.class::cast)
                .toList();
        var serving = containers.stream()
                .filter(container -> containers.size() == 1 || container.has("ports"))
                .toList();
        if (serving.size() != 1
                || serving.get(0).path("ports").size() > 1
                || !serving.get(0).has("image")) {
            throw Hindrance.stalled(
                    "ContainerInvalid",
                    "spec.template.spec.containers: one container takes the requests. Give it an image and, beside others, the one port.");
        }
        for (int i = 0; i < containers.size(); i++) {
            containers.get(i).put("name", containers.get(i).path("name").asText("user-container-" + i));
        }
        var main = serving.get(0).put("name", VersionSpec.CONTAINER);
        var declared = main.at("/ports/0");
        int port = declared.path("containerPort").asInt() == 0
                ? PORT
                : declared.path("containerPort").asInt();
        var image = main.path("image").asText();
        main.remove(List.of("image", "ports"));
        Stream.of("readinessProbe", "livenessProbe", "startupProbe")
                .map(main::path)
                .forEach(probe -> aimAt(port, probe));
        return new RevisionPod(
                template, image, port, declared.path("name").asText().equals("h2c"));
    }

    /** Knative lets a probe leave out its port, its action, and with a period of 0 its period. */
    private static void aimAt(int port, JsonNode probe) {
        if (probe instanceof ObjectNode given
                && Stream.of("httpGet", "tcpSocket", "grpc", "exec").noneMatch(given::has)) {
            given.putObject("tcpSocket");
        }
        for (var action : List.of("httpGet", "tcpSocket", "grpc")) {
            if (probe.get(action) instanceof ObjectNode given
                    && given.path("port").asInt() == 0) {
                given.put("port", port);
            }
        }
    }
}
