package dev.pinion.e2e.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pinion.crds.knative.KnativeKind;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short manifests of Knative's kinds, and the manifests of its documents. */
public final class Knative {
    public static final String SERVICE = "services.serving.knative.dev";
    public static final String TRIGGER = "triggers.eventing.knative.dev";
    public static final String SUBSCRIPTION = "subscriptions.messaging.knative.dev";

    private static final Pattern START = Pattern.compile("apiVersion: (\\w+\\.knative\\.dev)/\\w+");

    private Knative() {}

    public static String of(String kind, String name, String spec) {
        return "---\n{apiVersion: " + apiVersion(kind) + ", kind: " + kind + ", metadata: {name: " + name + "}, spec: {"
                + spec + "}}\n";
    }

    public static String reference(String kind, String name) {
        return "{apiVersion: " + apiVersion(kind) + ", kind: " + kind + ", name: " + name + "}";
    }

    public static String sink(String kind, String name) {
        return "{ref: " + reference(kind, name) + "}";
    }

    /** The complete manifests of a document, in its order. It is not part of this repository; without it a test is skipped. */
    public static List<String> manifestsOf(String document) throws IOException {
        var page = Shell.CHECKOUT.resolveSibling("shared/reference/" + document + ".txt");
        assumeTrue(Files.exists(page), "Knative's documentation is not at " + page);
        var lines = Files.readAllLines(page).stream().map(String::strip).toList();
        return IntStream.range(0, lines.size() - 2)
                .filter(i -> START.matcher(lines.get(i)).matches()
                        && lines.get(i + 2).equals("metadata:"))
                .mapToObj(i -> FlatYaml.nest(
                        lines.subList(i, lines.size()),
                        "knative/"
                                + lines.get(i + 1).substring("kind: ".length()).toLowerCase(Locale.ROOT) + "s."
                                + START.matcher(lines.get(i)).replaceFirst("$1")))
                .map(manifest -> "---\n" + manifest + "\n")
                .distinct()
                .toList();
    }

    private static String apiVersion(String kind) {
        return Stream.concat(KnativeKind.SERVING.stream(), KnativeKind.EVENTING.stream())
                .filter(type -> HasMetadata.getKind(type).equals(kind))
                .map(HasMetadata::getApiVersion)
                .findFirst()
                .orElseThrow();
    }
}
