package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What echo functions were sent, from the lines that they log. */
public final class Sinks {
    private Sinks() {}

    /** It never sleeps, so its log stays. */
    public static String awake(String name) {
        return Manifest.echo(name, "scaleOptions: {minReplicas: 1}");
    }

    public static String ref(String function, String more) {
        return "{ref: {apiVersion: core.openfunction.io/v1beta2, kind: Function, name: %s, %s}}"
                .formatted(function, more);
    }

    /** Each has the members id, type, path and body. */
    public static List<JsonNode> events(Kubectl tenant, String function) {
        return tenant.run("logs", "--selector", "pinion.dev/function=" + function, "--tail=-1")
                .lines()
                .filter(line -> line.startsWith("{"))
                .map(Shell::json)
                .toList();
    }

    public static void awaitBody(Kubectl tenant, String function, String body) {
        eventually(() -> assertThat(events(tenant, function))
                .map(event -> event.get("body").asText())
                .contains(body));
    }
}
