package dev.pinion.operator.knative;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.Resource;
import dev.pinion.crds.knative.KnativeKind;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Knative's two halves. Either may be installed without the other, so Pinion stands back from each by itself. */
public enum Project {
    SERVING("Knative Serving", KnativeKind.SERVING),
    EVENTING("Knative Eventing", KnativeKind.EVENTING);

    /** Knative's own CRDs have it. One that was applied over ours has our label too. */
    private static final String KNATIVES_LABEL = "knative.dev/crd-install";

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<Class<? extends Resource<?, ?>>> kinds;

    Project(String title, List<Class<? extends Resource<?, ?>>> kinds) {
        this.title = title;
        this.kinds = kinds;
    }

    public String title() {
        return title;
    }

    public List<Class<? extends Resource<?, ?>>> kinds() {
        return kinds;
    }

    /** Why Pinion must leave these kinds alone, given the cluster's CRDs. */
    public Optional<Outcome> standBack(Collection<? extends HasMetadata> definitions) {
        var names = kinds.stream().map(HasMetadata::getFullResourceName).toList();
        return definitions.stream()
                .filter(crd -> names.contains(crd.getMetadata().getName())
                        && (!Metadata.managed(crd)
                                || crd.getMetadata().getLabels().containsKey(KNATIVES_LABEL)))
                .map(crd -> crd.getMetadata().getName())
                .sorted()
                .findFirst()
                .map(name -> Outcome.stalled(
                        "KnativeInstalled",
                        title + " is installed: the CRD " + name
                                + " is not Pinion's. Pinion leaves all its kinds to it, until its CRDs are deleted."));
    }

    /** Read anew each time, since they are large and seldom needed. */
    Stream<CustomResourceDefinition> definitions() {
        return kinds.stream().map(HasMetadata::getFullResourceName).map(name -> {
            try (var in = requireNonNull(KnativeKind.class.getResourceAsStream("/crds/knative/" + name + ".yaml"))) {
                var definition = Json.serialization().unmarshal(in, CustomResourceDefinition.class);
                definition
                        .getMetadata()
                        .getLabels()
                        .putAll(Map.of(Labels.MANAGED, "true", "pinion.dev/knative", "true"));
                return definition;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
