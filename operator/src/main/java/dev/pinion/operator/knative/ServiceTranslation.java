package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.RevisionSpec;
import dev.pinion.crds.knative.TemplateMetadata;
import dev.pinion.crds.route.Visibility;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A Service is a Function of the same name, and so has the same hosts. */
record ServiceTranslation(KnativeService service, Scene scene) implements Translation<KnativeService.Status> {
    /** The revisions that Knative keeps at the least. */
    private static final int HISTORY = 20;

    @Override
    public List<HasMetadata> objects() {
        return List.of(function());
    }

    @Override
    public Report<KnativeService.Status> report() {
        var outcome = scene.outcomeOf(Function.class, function());
        return scene.world()
                .find(Function.class, service.namespace(), service.name())
                .filter(Metadata::managed)
                .flatMap(Function::status)
                .map(found -> Report.of(outcome, new ServiceReport(service, revisions(), found).status(outcome)))
                .orElse(Report.only(outcome));
    }

    private Function function() {
        var template = service.getSpec().template();
        var metadata = requireNonNullElse(template.metadata(), TemplateMetadata.NONE);
        var pod = RevisionPod.of(template.spec());
        var labels = new TreeMap<>(metadata.labels());
        labels.put(Revisions.SERVICE_LABEL, service.name());
        labels.put("serving.knative.dev/configuration", service.name());
        var annotations = new TreeMap<>(metadata.annotations());
        annotations.putAll(BindingTranslation.annotationsFor(service, scene));
        Optional.ofNullable(template.spec().containerConcurrency)
                .filter(limit -> limit > 0)
                .ifPresent(limit -> annotations.put("autoscaling.knative.dev/container-concurrency", limit.toString()));
        var serving = Fields.of("template", pod.template())
                .and("labels", labels)
                .and("annotations", annotations)
                .and("params", metadata.name() == null ? null : Map.of("K_REVISION", metadata.name()))
                .and("triggers", Fields.of("http", http(pod, template.spec())))
                .and(
                        "traffic",
                        service.getSpec().traffic().stream().map(this::target).toList());
        return Fields.of("image", pod.image())
                .and("version", Revisions.label(template))
                .and("versionHistoryLimit", HISTORY)
                .and("serving", serving)
                .as(Function.class, service.namespace(), service.name());
    }

    private Fields http(RevisionPod pod, RevisionSpec spec) {
        var timeout = Stream.of(spec.timeoutSeconds, spec.responseStartTimeoutSeconds)
                .filter(seconds -> seconds != null && seconds > 0)
                .min(Comparator.naturalOrder());
        boolean local = Stream.of("networking.knative.dev/visibility", "serving.knative.dev/visibility")
                .anyMatch(label ->
                        "cluster-local".equals(service.getMetadata().getLabels().get(label)));
        return Fields.of("port", pod.port())
                .and("protocol", pod.h2c() ? "h2c" : null)
                .and("requestTimeout", timeout.map(seconds -> seconds + "s").orElse(null))
                .and("route", local ? Fields.of("visibility", Visibility.CLUSTER_LOCAL) : null);
    }

    private Fields target(KnativeService.Target target) {
        var revision = target.revisionName();
        return Fields.of(
                        "version",
                        revision == null
                                ? "latest"
                                : revisions()
                                        .target(
                                                revision,
                                                Revisions.label(
                                                        service.getSpec().template())))
                .and("percent", target.percent())
                .and("tag", target.tag());
    }

    private Revisions revisions() {
        return new Revisions(service.namespace(), service.name(), scene.world());
    }
}
