package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.plan.ConfigRef;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.runtime.CodeVolumes;
import dev.pinion.operator.runtime.DependencyJob;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;

/** The cluster's side of a version's source code: its ConfigMap, and the image with its dependencies. */
public final class VersionCode {
    private final Cluster cluster;
    private final Children children;
    private final Settings settings;

    /**
     * Where the code stands.
     *
     * @param image the one with its dependencies, if it has just been built
     * @param hindrance why no pod can be made yet
     */
    public record State(Optional<String> image, Optional<Outcome> hindrance) {}

    public VersionCode(Cluster cluster, Api api, Settings settings) {
        this.cluster = cluster;
        this.children = new Children(cluster, api);
        this.settings = settings;
    }

    public void wake(Wakers<FunctionVersion> wakers) {
        wakers.on(
                        cluster.pods,
                        pod -> cluster.versions.ofFunction(
                                pod.getMetadata().getNamespace(),
                                pod.getMetadata().getLabels().getOrDefault(Labels.BUILD, "")))
                .on(cluster.jobWarnings, event -> building(event.getMetadata().getNamespace()));
    }

    public State converge(FunctionVersion version) {
        var refusal = CodeVolumes.nameIn(version.getSpec())
                .filter(name -> cluster.configDigests
                        .in(version.namespace())
                        .of(new ConfigRef(ConfigRef.Kind.CONFIG_MAP, name))
                        .isEmpty())
                .flatMap(unused -> CodeVolumes.configMap(version))
                .flatMap(configMap -> children.createOnce(version, configMap));

        return DependencyJob.of(version)
                .filter(unused -> version.status().map(VersionStatus::image).isEmpty() && refusal.isEmpty())
                .map(this::build)
                .orElseGet(() -> new State(Optional.empty(), refusal));
    }

    /** Even a Job that has succeeded hinders, so that its result is stored before it is pruned. */
    private State build(DependencyJob plan) {
        var run = cluster.jobs.ownedBy(plan.version()).stream().findFirst().map(job -> Builds.runOf(job, cluster));
        var refusal = run.isPresent()
                ? Optional.<Outcome>empty()
                : children.createOnce(plan.version(), plan.job(settings.image().name()));
        return new State(run.flatMap(plan::imageOf), refusal.or(() -> Optional.of(plan.outcome(run))));
    }

    private List<FunctionVersion> building(String namespace) {
        return cluster.jobs.inNamespace(namespace).stream()
                .flatMap(job -> Metadata.controller(job).stream())
                .flatMap(owner -> cluster.versions.get(namespace, owner.getName()).stream())
                .toList();
    }
}
