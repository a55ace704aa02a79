package dev.pinion.cli.function;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.Install;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Build;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientTimeoutException;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;

@Command(name = "rebuild", description = "Build a function again, from its source as it is now.")
public final class RebuildCommand extends FunctionCommand {
    private static final long PATIENCE_SECONDS = 60;

    private record Started(String build) {}

    @Override
    void run(KubernetesClient client, Function function) {
        if (function.unreadable().isPresent() || function.getSpec().build() == null) {
            throw new Failure(name + " has no build", "Add spec.build, or push its image yourself.");
        }
        var request = Instant.now().toString();
        var resource = client.resources(Function.class).withName(name);
        resource.patch(
                PatchContext.of(PatchType.JSON_MERGE),
                Json.canonical(Map.of("metadata", Map.of("annotations", Map.of(Build.REBUILD, request)))));
        try {
            var seen = resource.waitUntilCondition(
                    now -> now == null
                            || now.status()
                                    .map(FunctionStatus::revision)
                                    .map(FunctionStatus.Revision::rebuild)
                                    .equals(Optional.of(request)),
                    PATIENCE_SECONDS,
                    TimeUnit.SECONDS);
            var build = Optional.ofNullable(seen)
                    .flatMap(Function::status)
                    .map(FunctionStatus::build)
                    .map(FunctionStatus.Phase::resourceRef)
                    .orElseThrow(() -> new Failure(name + " has been deleted", "Apply it again."));
            out().println(format.write(
                    new Started(build),
                    () -> "Started " + build + ". Follow it with " + sibling("logs") + " --build."));
        } catch (KubernetesClientTimeoutException e) {
            throw new Failure(
                    "The operator has not taken up the request",
                    "It will once it runs; see kubectl -n " + Install.NAMESPACE + " get pods.");
        }
    }
}
