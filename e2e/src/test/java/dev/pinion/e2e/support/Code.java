package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Manifests of functions that carry their source, and calls to them. */
public final class Code {
    private Code() {}

    /** {@code handler} of main.py. {@code source} and {@code serving} are further members of those. */
    public static String python(String name, String code, String source, String serving) {
        return Manifest.function(
                name,
                "serving: {%s}, source: {runtime: python, handler: main.handler, files: {main.py: %s}, %s}"
                        .formatted(serving, Json.tree(code), source));
    }

    public static String returning(String expression) {
        return "import os\ndef handler(event, context):\n    return " + expression + "\n";
    }

    public static String runtime(String name, String spec) {
        return Manifest.function(name, spec).replace("kind: Function", "kind: Runtime");
    }

    public static HttpResponse<String> post(String url, String body) {
        return Outside.send(Outside.request(url).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** A router learns of a route, or of a version, a moment after the status shows it. */
    public static void awaitAnswer(String url, String answer) {
        eventually(() -> assertThat(Outside.send(Outside.request(url)).body()).isEqualTo(answer));
    }

    public static void awaitWarmPods(Kubectl tenant, String runtime, int count) {
        eventually(() -> assertThat(
                        tenant.status("runtime", runtime).at("/warmPods").asInt())
                .isEqualTo(count));
    }
}
