package dev.pinion.router;

import dev.pinion.crds.Json;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.router.pods.Workload;
import dev.pinion.router.warm.Depot;
import dev.pinion.router.warm.WarmPod;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Has one version, and lets each warm pod be claimed once, as the API server does. */
final class RecordingDepot implements Depot {
    private static final String VERSION = """
            function: app
            number: 1
            version: latest
            hash: "1"
            port: 8080
            code: {source: {runtime: python, handler: main.f, files: {main.py: the code}, timeout: 1500ms}}
            pod:
              spec:
                containers:
                  - name: function
                    env:
                      - {name: GREETING, value: Hello}
                      - {name: PINION_SOURCE, value: /source.json}
                      - {name: POD_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            """;

    final List<String> lent = new CopyOnWriteArrayList<>();
    final Set<String> claimed = ConcurrentHashMap.newKeySet();

    @Override
    public CompletionStage<VersionSpec> version(Workload workload) {
        return CompletableFuture.completedStage(Json.serialization().unmarshal(VERSION, VersionSpec.class));
    }

    @Override
    public void noteLoan(WarmPod pod, String function) {
        lent.add(pod.name() + " to " + function);
    }

    @Override
    public CompletionStage<Void> claim(WarmPod pod, Instant until) {
        return claimed.add(pod.name())
                ? CompletableFuture.completedStage(null)
                : CompletableFuture.failedStage(new IllegalStateException("conflict"));
    }
}
