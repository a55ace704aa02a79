package dev.pinion.operator.knative;

import dev.pinion.crds.knative.KnativeService;
import dev.pinion.crds.knative.TemplateMetadata;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.events.World;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.version.Versions;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knative's names for a function's versions. A version's label is the name of its template or, if that had none, a hash of it. */
public record Revisions(String namespace, String service, World world) {
    /** On the pods of a Service. */
    public static final String SERVICE_LABEL = "serving.knative.dev/service";

    private static final String UNNAMED = "template.";

    public static String numbered(String service, int number) {
        return String.format(Locale.ROOT, "%s-%05d", service, number);
    }

    /** So that every change of the template counts, also one of scaling, and the numbers are those that Knative would give. */
    static String label(KnativeService.Template template) {
        return Optional.ofNullable(template.metadata())
                .map(TemplateMetadata::name)
                .orElseGet(() -> UNNAMED + Names.shortHash(template));
    }

    String name(int number) {
        return version(number)
                .map(version -> version.getSpec().version())
                .filter(label -> !label.startsWith(UNNAMED))
                .orElse(numbered(service, number));
    }

    /** As a traffic target has it: a number or a label. */
    Object target(String revision, String newestLabel) {
        boolean numbered = revision.matches(Pattern.quote(service) + "-[0-9]{5}")
                && !revision.equals(newestLabel)
                && world.readable(FunctionVersion.class, namespace).stream()
                        .map(FunctionVersion::getSpec)
                        .noneMatch(version -> version.function().equals(service)
                                && version.version().equals(revision));
        return numbered ? Integer.valueOf(revision.substring(service.length() + 1)) : revision;
    }

    Optional<Integer> newestStarted(int newest) {
        return IntStream.iterate(newest, number -> number > 0, number -> number - 1)
                .filter(number ->
                        version(number).filter(FunctionVersion::started).isPresent())
                .boxed()
                .findFirst();
    }

    private Optional<FunctionVersion> version(int number) {
        return world.find(FunctionVersion.class, namespace, Versions.name(service, number))
                .filter(version -> version.unreadable().isEmpty());
    }
}
