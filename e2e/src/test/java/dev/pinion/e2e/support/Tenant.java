package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A namespace that lasts for one test. */
public final class Tenant extends Kubectl implements BeforeEachCallback, AfterEachCallback {
    private boolean hasClient;

    public Tenant() {
        super("t-" + UUID.randomUUID().toString().substring(0, 8));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        run("create", "namespace", namespace);
        eventually(() -> get("serviceaccount", "default"));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        // Its hosts are free at once, while the namespace takes its time.
        attempt("", "delete", "functions,routes", "--all", "--wait=false");
        run("delete", "namespace", namespace, "--wait=false", "--ignore-not-found");
    }

    public String host(String function) {
        return function + "." + namespace + ".ofn.io";
    }

    public String url(String function) {
        return "http://" + host(function) + "/";
    }

    public int replicas(String function) {
        return list("deployments", "--selector", "pinion.dev/function=" + function).stream()
                .mapToInt(deployment -> deployment.at("/spec/replicas").asInt())
                .sum();
    }

    public Shell.Result pinion(String... arguments) {
        return Shell.attempt(
                "",
                Stream.of(List.of("./pinion"), List.of(arguments), List.of("-n", namespace))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Calls from a pod of this namespace, by cluster DNS. */
    public JsonNode callFromPod(String url, String... options) {
        if (!hasClient) {
            startBusybox("client", "exec sleep 3600");
            hasClient = true;
        }
        var command = Stream.concat(Stream.of("exec", "client", "--", "wget", "-qO-", url), Stream.of(options));
        return Shell.json(run(command.toArray(String[]::new)));
    }

    /** Calls every address in a status from where it is meant to be called, and returns the answers. */
    public List<JsonNode> callEveryAddress(Status status) {
        assertThat(status.addresses()).isNotEmpty();
        var answers = new ArrayList<JsonNode>();
        status.addresses("External").forEach(url -> answers.add(Outside.awaitEcho(url)));
        // Cluster DNS may learn of a Service a moment after we do.
        status.addresses("Internal").forEach(url -> eventually(() -> answers.add(callFromPod(url))));
        return answers;
    }
}
