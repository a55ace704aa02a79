package dev.pinion.operator.knative;

import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.KnativeKind;
import dev.pinion.operator.Preview;
import dev.pinion.operator.Settings;
import dev.pinion.operator.events.AssumedWorld;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What Knative's objects become, for {@code pinion render} and {@code migrate}.
 *
 * @param authors each object that is made, with the one of the input that it comes from, however indirectly
 */
public record KnativePreview(Map<HasMetadata, Resource<?, ?>> authors, List<Preview.Remark> remarks) {
    public static KnativePreview of(List<? extends Resource<?, ?>> resources) {
        var preview = new KnativePreview(new LinkedHashMap<>(), new ArrayList<>());

        var scene = new Scene(
                new AssumedWorld(resources),
                selector -> List.of("each-selected-namespace"),
                namespace -> List.of(),
                true,
                Settings.DEFAULT.image());
        resources.stream()
                .filter(KnativeKind.class::isInstance)
                .forEach(resource -> preview.add(resource, resource, scene));
        resources.stream().filter(given -> !Metadata.managed(given)).forEach(preview::warnOfClash);
        return preview;
    }

    private void warnOfClash(Resource<?, ?> given) {
        authors.forEach((made, author) -> {
            if (made.getClass() == given.getClass() && Metadata.describe(made).equals(Metadata.describe(given))) {
                remarks.add(new Preview.Remark(
                        author,
                        "metadata.name",
                        "it needs the name of " + Metadata.describe(given) + ", which the input has too; rename one",
                        false));
            }
        });
    }

    private void add(Resource<?, ?> resource, Resource<?, ?> author, Scene scene) {
        try {
            var translation = Translation.of(resource, scene);
            if (translation instanceof BindingTranslation binding) {
                binding.refusal()
                        .ifPresent(why -> remarks.add(new Preview.Remark(
                                author, "spec.subject", why.message().replaceFirst("^.*?: ", ""), false)));
            }
            for (var object : Stream.concat(translation.shared().stream(), translation.objects().stream())
                    .toList()) {
                if (authors.keySet().stream()
                        .noneMatch(made -> Metadata.describe(made).equals(Metadata.describe(object)))) {
                    authors.put(object, author);
                }
                if (object instanceof KnativeKind && object instanceof Resource<?, ?> part) {
                    add(part, author, scene);
                }
            }
        } catch (Hindrance e) {
            var message = e.outcome().message();
            var parts = (message.startsWith("spec.") ? message : "spec: " + message).split(": ", 2);
            remarks.add(new Preview.Remark(author, parts[0], parts[1], true));
        }
    }
}
