package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;

/** kubectl in one namespace, as a user runs it. */
public class Kubectl {
    public static final Kubectl SYSTEM = new Kubectl("openfunction");
    public static final String GATEWAY = "gateways.networking.openfunction.io";

    public final String namespace;

    public Kubectl(String namespace) {
        this.namespace = namespace;
    }

    public Shell.Result attempt(String input, String... arguments) {
        var kubectl = Shell.CHECKOUT.resolve(".dev/bin/kubectl").toString();
        return Shell.attempt(
                input,
                Stream.concat(Stream.of(kubectl, "--namespace", namespace), Stream.of(arguments))
                        .toList());
    }

    public String run(String... arguments) {
        return attempt("", arguments).succeeded();
    }

    public void apply(String manifest) {
        attempt(manifest, "apply", "-f", "-").succeeded();
    }

    /** What the API server says against a manifest. */
    public String refusalOf(String manifest) {
        return attempt(manifest, "apply", "--dry-run=server", "-f", "-").failed();
    }

    public void patch(String kind, String name, String mergePatch) {
        run("patch", kind, name, "--type", "merge", "--patch", mergePatch);
    }

    public JsonNode get(String kind, String name) {
        return ApiReader.of(kind)
                .map(reader -> reader.get(namespace, name))
                .orElseGet(() -> Shell.json(run("get", kind, name, "-o", "json")));
    }

    public List<JsonNode> list(String kinds, String... options) {
        return ApiReader.of(kinds)
                .flatMap(reader -> soleSelector(options).map(selector -> reader.list(namespace, selector)))
                .orElseGet(() -> listByKubectl(kinds, options));
    }

    private static Optional<String> soleSelector(String... options) {
        if (options.length == 0) {
            return Optional.of("");
        }
        return options.length == 2 && options[0].equals("--selector") ? Optional.of(options[1]) : Optional.empty();
    }

    private List<JsonNode> listByKubectl(String kinds, String... options) {
        var arguments = Stream.concat(Stream.of("get", kinds, "-o", "json"), Stream.of(options));
        return Shell.json(run(arguments.toArray(String[]::new)))
                .get("items")
                .valueStream()
                .toList();
    }

    public List<String> names(String kinds, String... options) {
        return list(kinds, options).stream()
                .map(item -> item.at("/metadata/name").asText())
                .toList();
    }

    public Status status(String kind, String name) {
        return new Status(get(kind, name));
    }

    /** What a pod answers on its administrative port. */
    public String admin(String pod, String path) {
        return run("get", "--raw", "/api/v1/namespaces/" + namespace + "/pods/" + pod + ":9090/proxy" + path);
    }

    /** Returns once it is ready. */
    void startBusybox(String pod, String script, String... options) {
        run(Stream.of(
                        List.of("run", pod, "--image=busybox"),
                        List.of("--overrides", "{\"spec\": {\"terminationGracePeriodSeconds\": 0}}"),
                        List.of(options),
                        List.of("--", "sh", "-c", script))
                .flatMap(List::stream)
                .toArray(String[]::new));
        awaitPod(pod);
    }

    public void awaitPod(String pod) {
        run("wait", "--for", "condition=Ready", "pod/" + pod, Eventually.TIMEOUT);
    }

    /** kubectl wait fails on a CRD so new that its conditions are still null. */
    public void awaitEstablished(String... crds) {
        var arguments = Stream.concat(Stream.of("wait", "--for", "condition=Established"), Stream.of(crds))
                .toArray(String[]::new);
        eventually(() -> run(arguments));
    }

    public Status awaitReady(String function) {
        return awaitReason("function", function, "Running");
    }

    /** Waits for the reason of the Ready condition, given for the present spec. */
    public Status awaitReason(String kind, String name, String reason) {
        return awaitReason(Eventually::eventually, kind, name, reason);
    }

    /** For a reason that the Function has only once a build has run. */
    public Status awaitBuild(String function, String reason) {
        return awaitReason(Eventually::afterABuild, "function", function, reason);
    }

    private Status awaitReason(Consumer<ThrowingRunnable> wait, String kind, String name, String reason) {
        var seen = new AtomicReference<Status>();
        wait.accept(() -> {
            seen.set(status(kind, name));
            assertThat(seen.get().currentReason())
                    .as("%s %s: %s", kind, name, seen.get())
                    .isEqualTo(reason);
        });
        return seen.get().obeyingConditionRules();
    }
}
