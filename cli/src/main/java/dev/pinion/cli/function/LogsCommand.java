package dev.pinion.cli.function;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Outcomes;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "logs", description = "Print the logs of a function's pods.")
public final class LogsCommand extends FunctionCommand {
    record Line(String pod, String time, String line) {}

    @Option(
            names = {"-f", "--follow"},
            description = "Go on printing, also from pods that start later.")
    private boolean follow;

    @Option(names = "--tail", paramLabel = "LINES", description = "Only the last lines of each pod. Default: all.")
    private int tail = -1;

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Only the pods of this version: a number or a spec.version label.")
    private @Nullable String version;

    @Option(names = "--build", description = "Follow the latest build to its end instead.")
    private boolean build;

    // Our --version displaces the standard pair of options.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    private final Set<String> podsSeen = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> end = new CompletableFuture<>();

    @Override
    protected boolean runWithoutCluster() {
        if (build && version != null) {
            throw new Failure(
                    "--build cannot be combined with --version",
                    "Use --build for the latest build, or --version for that version's pods.");
        }
        return false;
    }

    @Override
    void run(KubernetesClient client, Function function) throws InterruptedException {
        if (build) {
            followBuild(client, function);
            return;
        }
        var sources = new ArrayList<>(List.of(PodSource.own(client, labels(client, function))));
        // A warm pod does not say which version it has loaded.
        if (version == null
                && function.unreadable().isEmpty()
                && function.getSpec().source() != null) {
            sources.add(PodSource.lent(client, name));
        }
        var pods = sources.stream()
                .flatMap(PodSource::list)
                .filter(PodLog::exists)
                .sorted(Metadata.OLDEST_FIRST)
                .toList();
        pods.forEach(pod -> podsSeen.add(pod.getMetadata().getName()));
        if (pods.isEmpty()) {
            err().println(whyNoPods(function) + (follow ? " Waiting for a pod." : ""));
        }
        if (follow) {
            follow(sources, new LogFollower(pod -> log(client, pod), pods, tail, end));
        } else {
            print(client, pods);
        }
    }

    private void followBuild(KubernetesClient client, Function function) throws InterruptedException {
        if (function.unreadable().isPresent() || function.getSpec().build() == null) {
            throw new Failure(name + " has no build", "Leave out --build.");
        }
        var ended = new BuildLog(client, name, (pod, step, time, text) -> {
                    podsSeen.add(pod);
                    var line = new Line(pod, time.toString(), "[" + step + "] " + text);
                    out().println(format.writeEntry(line, line::line));
                })
                .follow();
        if (!"Succeeded".equals(ended.state())) {
            throw new Failure(
                    String.valueOf(ended.message()).lines().findFirst().orElse(""),
                    "Mend that, or start another with " + sibling("rebuild") + ".");
        }
        if (podsSeen.isEmpty()) {
            err().println(
                            "The build has succeeded, and its log has gone with its pod. Set build.successfulBuildsHistoryLimit to keep it.");
        }
    }

    private Map<String, String> labels(KubernetesClient client, Function function) {
        var labels = new HashMap<>(Map.of(Labels.FUNCTION, name));
        if (version != null) {
            var found = history(client, function)
                    .find(version)
                    .orElseThrow(
                            () -> new Failure(name + " has no version " + version, "See " + sibling("versions") + "."));
            labels.put(Labels.VERSION, Integer.toString(found.getSpec().number()));
        }
        return labels;
    }

    private String whyNoPods(Function function) {
        if (version != null) {
            return "Version " + version + " has no pod that has run: it sleeps, is retired or has not started.";
        }
        return whyNotReady(function)
                .or(() ->
                        function.currentStatus().isEmpty() ? Optional.of(Outcomes.UNSEEN.message()) : Optional.empty())
                .map(why -> name + " has no pod that has run. " + why)
                .orElse(name + " is asleep, and logs go with their pods. A request wakes it.");
    }

    private void print(KubernetesClient client, List<Pod> pods) {
        var unread = new ArrayList<String>();
        for (var pod : pods) {
            log(client, pod)
                    .read(pod, tail, false)
                    .ifPresent(why -> unread.add(pod.getMetadata().getName() + " (" + why + ")"));
        }
        if (!unread.isEmpty()) {
            throw new Failure(
                    "Cannot read the log of " + String.join(", ", unread), "A pod may have just ended; try again.");
        }
    }

    private void follow(List<PodSource> sources, LogFollower follower) throws InterruptedException {
        var informers = new ArrayList<SharedIndexInformer<Pod>>();
        try {
            sources.forEach(source -> informers.add(source.inform(follower)));
            var endings = Stream.concat(
                    Stream.of(end),
                    informers.stream().map(informer -> informer.stopped().toCompletableFuture()));
            CompletableFuture.anyOf(endings.toArray(CompletableFuture<?>[]::new))
                    .get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Failure failure
                    ? failure
                    : new Failure("Cannot follow the pods: " + Failure.reason(e), "Try again.");
        } finally {
            informers.forEach(SharedIndexInformer::close);
        }
    }

    private PodLog log(KubernetesClient client, Pod pod) {
        var podName = pod.getMetadata().getName();
        podsSeen.add(podName);
        return new PodLog(client, VersionSpec.CONTAINER, (time, text) -> {
            var line = new Line(podName, time.toString(), text);
            out().println(format.writeEntry(line, () -> podsSeen.size() > 1 ? "[" + podName + "] " + text : text));
            if (out().checkError()) {
                end.complete(null); // Nobody reads any more, as behind head.
            }
        });
    }
}
