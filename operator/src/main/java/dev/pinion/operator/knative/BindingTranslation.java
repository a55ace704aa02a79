package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Json;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.SinkBinding;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A SinkBinding is two annotations on its subject's pod template, which an admission policy turns into variables. Variables
 * on the subject itself would make us a part owner of its containers, and a GitOps tool could then not rename one.
 */
public record BindingTranslation(SinkBinding binding, Scene scene) implements Translation<SinkBinding.Status> {
    private static final Set<String> KINDS = Set.of(
            "apps Deployment",
            "apps StatefulSet",
            "apps DaemonSet",
            "batch Job",
            "batch CronJob",
            "serving.knative.dev Service");

    /** For the pods of a workload or a Service. Of several bindings, the oldest counts. */
    public static Map<String, String> annotationsFor(HasMetadata subject, Scene scene) {
        return scene.world().readable(SinkBinding.class, subject.getMetadata().getNamespace()).stream()
                .filter(binding -> binding.getSpec().subject().covers(subject))
                .map(binding -> new BindingTranslation(binding, scene).annotations())
                .filter(annotations -> !annotations.isEmpty())
                .findFirst()
                .orElse(Map.of());
    }

    @Override
    public List<HasMetadata> objects() {
        return List.of();
    }

    @Override
    public Report<SinkBinding.Status> report() {
        var noted = new ArrayList<>(refusal().stream().toList());
        var url = scene.urlOrNote(binding, binding.getSpec().sink(), "spec.sink", noted);
        ofNamedSubject().ifPresent(noted::add);
        var outcome = Findings.first(noted.stream(), "New pods of its subject get K_SINK.");
        return Report.of(
                outcome,
                new SinkBinding.Status(
                        0, List.of(Findings.condition("SinkProvided", url != null, outcome)), url, annotations()));
    }

    /** A sink that loses its address rolls no pod. */
    private Map<String, String> annotations() {
        if (refusal().isPresent()) {
            return Map.of();
        }
        var spec = binding.getSpec();
        var url = scene.urlOrNote(binding, spec.sink(), "", new ArrayList<>());
        return url == null
                ? binding.status().map(SinkBinding.Status::podAnnotations).orElse(Map.of())
                : Map.of(
                        SinkBinding.SINK,
                        url,
                        SinkBinding.OVERRIDES,
                        spec.ceOverrides() == null ? "" : Json.canonical(spec.ceOverrides()));
    }

    Optional<Outcome> refusal() {
        var subject = binding.getSpec().subject();
        if (!KINDS.contains(subject.apiVersion().replaceFirst("/.*", "") + " " + subject.kind())) {
            return Optional.of(Outcome.stalled(
                    "NotSupported",
                    "spec.subject: name a Deployment, StatefulSet, DaemonSet, Job, CronJob, or Knative's Service."));
        }
        if (!requireNonNullElse(subject.namespace(), binding.namespace()).equals(binding.namespace())) {
            return Optional.of(Outcome.stalled(
                    "NotSupported", "spec.subject.namespace: a SinkBinding reaches only its own namespace."));
        }
        return scene.admits()
                ? Optional.empty()
                : Optional.of(Outcome.stalled(
                        "AdmissionMissing",
                        "A SinkBinding needs MutatingAdmissionPolicies, which Kubernetes has from 1.36 on."));
    }

    private Optional<Outcome> ofNamedSubject() {
        var subject = binding.getSpec().subject();
        if (subject.name() == null) {
            return Optional.empty();
        }
        var what = subject.kind() + " " + subject.name();
        var found = Stream.concat(
                        scene.workloads().apply(binding.namespace()).stream(),
                        scene.world().find(KnativeService.class, binding.namespace(), subject.name()).stream())
                .filter(subject::covers)
                .findFirst();
        if (found.isEmpty()) {
            // A Job can be bound only as it is made, so its binding has to be Ready before it.
            return subject.kind().equals("Job")
                    ? Optional.empty()
                    : Optional.of(Outcome.stalled("SubjectMissing", "There is no " + what + " in this namespace."));
        }
        return found.filter(job -> job instanceof Job
                        && !job.getMetadata().getAnnotations().equals(annotations()))
                .map(job -> Outcome.stalled(
                        "JobNotBound",
                        what + " was made before this sink was known, and cannot be changed. Make it again."));
    }
}
