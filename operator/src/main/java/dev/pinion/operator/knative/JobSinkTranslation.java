package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.JobSinkConfig;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.knative.JobSink;
import dev.pinion.crds.knative.KnativeNames;
import dev.pinion.crds.route.Addressable;
import dev.pinion.crds.route.Visibility;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.RestrictedPods;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ServiceAccountBuilder;
import io.fabric8.kubernetes.api.model.rbac.RoleBindingBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A JobSink is a Function that runs Pinion's image, and so sleeps between events. Only it may make Jobs; the broker may not. */
record JobSinkTranslation(JobSink sink, Scene scene) implements Translation<JobSink.Status> {
    /** Of the ServiceAccount, its RoleBinding and their ClusterRole. */
    private static final String ACCOUNT = "pinion-job-sink";

    @Override
    public List<HasMetadata> objects() {
        return List.of(function());
    }

    @Override
    public List<HasMetadata> shared() {
        var labels = Map.of(Brokers.LABEL, "job-sink");
        return List.of(
                new ServiceAccountBuilder()
                        .withMetadata(Metadata.of(sink.namespace(), ACCOUNT, labels))
                        .build(),
                new RoleBindingBuilder()
                        .withMetadata(Metadata.of(sink.namespace(), ACCOUNT, labels))
                        .withNewRoleRef("rbac.authorization.k8s.io", "ClusterRole", ACCOUNT)
                        .addNewSubject()
                        .withKind("ServiceAccount")
                        .withName(ACCOUNT)
                        .withNamespace(sink.namespace())
                        .endSubject()
                        .build());
    }

    @Override
    public Report<JobSink.Status> report() {
        var wanted = function();
        var url = "http://"
                + Names.serviceHost(
                        KnativeNames.JOB_SINK,
                        KnativeNames.NAMESPACE,
                        scene.world().clusterDomain()) + "/" + sink.key();
        var address = scene.world()
                .find(Function.class, wanted.namespace(), wanted.name())
                .flatMap(Function::status)
                .map(FunctionStatus::address)
                .map(unused -> new Addressable(url));
        var outcome = Findings.first(
                Stream.of(Findings.within("Function " + wanted.name(), scene.outcomeOf(Function.class, wanted))),
                "It makes a Job for each event.");
        return Report.of(
                outcome,
                new JobSink.Status(
                        0,
                        List.of(Findings.condition("Addressable", address.isPresent(), outcome)),
                        address.orElse(null)));
    }

    private Function function() {
        var config = new JobSinkConfig(
                sink.name(),
                requireNonNullElse(sink.getMetadata().getUid(), "uid-of-the-job-sink"),
                Json.tree(sink.getSpec().job()));
        var pod = new PodSpecBuilder()
                .withServiceAccountName(ACCOUNT)
                .withAutomountServiceAccountToken(true)
                .addNewContainer()
                .withName(VersionSpec.CONTAINER)
                .withImagePullPolicy("IfNotPresent")
                .withArgs("job-sink")
                // Kubernetes would expand $(NAME).
                .addToEnv(new EnvVar(
                        JobSinkConfig.VARIABLE, Json.canonical(config).replace("$", "$$"), null))
                .addToEnv(new EnvVar("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1", null))
                .addNewEnv()
                .withName("POD_UID")
                .withNewValueFrom()
                .withNewFieldRef("v1", "metadata.uid")
                .endValueFrom()
                .endEnv()
                .withNewResources()
                .addToRequests("cpu", new Quantity("50m"))
                .addToRequests("memory", new Quantity("128Mi"))
                .addToLimits("memory", new Quantity("320Mi"))
                .endResources()
                .endContainer()
                .build();
        var http = Fields.of("route", Fields.of("visibility", Visibility.CLUSTER_LOCAL));
        return Fields.of("image", scene.image().name())
                .and("versionHistoryLimit", 1)
                .and(
                        "serving",
                        Fields.of("template", RestrictedPods.harden(pod)).and("triggers", Fields.of("http", http)))
                .as(Function.class, sink.namespace(), KnativeNames.jobSink(sink.name()));
    }
}
