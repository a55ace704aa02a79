package dev.pinion.cli.function;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints each step of a function's latest build as it runs. It polls, since the pod may not exist yet, and goes once it has succeeded. */
record BuildLog(KubernetesClient client, String function, Printer printer) {
    private static final long POLL_MILLIS = 200;

    interface Printer {
        void print(String pod, String step, Instant time, String line);
    }

    /** Returns the build's state once it has ended, or cannot go on. */
    FunctionStatus.Phase follow() throws InterruptedException {
        var printed = new HashSet<String>();
        while (true) {
            var build = state();
            for (var pod : pods(build)) {
                var name = pod.getMetadata().getName();
                for (var step : PodLog.steps(pod)
                        .filter(found -> found.getContainerID() != null)
                        .map(ContainerStatus::getName)
                        .toList()) {
                    if (printed.add(name + " " + step)) {
                        new PodLog(client, step, (time, line) -> printer.print(name, step, time, line))
                                .read(pod, -1, true);
                    }
                }
            }
            if (!String.valueOf(build.reason()).matches("Created|Building")) {
                return build;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** One that the operator has yet to plan is as good as created. */
    private FunctionStatus.Phase state() {
        var current = Optional.ofNullable(
                        client.resources(Function.class).withName(function).get())
                .orElseThrow(() -> new Failure(function + " has been deleted", "Apply it again."));
        return current.currentStatus()
                .map(FunctionStatus::build)
                .orElse(new FunctionStatus.Phase("Created", "Created", null, null, null, null, null, null));
    }

    private List<Pod> pods(FunctionStatus.Phase build) {
        return Stream.ofNullable(build.resourceRef())
                .flatMap(name -> Stream.of("batch.kubernetes.io/job-name", "buildrun.shipwright.io/name")
                        .flatMap(label -> client.pods().withLabel(label, name).list().getItems().stream()))
                .toList();
    }
}
