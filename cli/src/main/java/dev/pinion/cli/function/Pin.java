package dev.pinion.cli.function;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.TrafficTarget;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A value of {@code spec.serving.traffic} that sends every request to one version, and keeps the tags. */
record Pin(List<TrafficTarget> traffic) {
    static final String LATEST = "latest";

    static Pin to(int number, Function function) {
        return withTags(new IntOrString(number), tags(function));
    }

    /** No field at all, unless tags need one. */
    static Pin none(Function function) {
        var tags = tags(function);
        return tags.isEmpty() ? new Pin(List.of()) : withTags(new IntOrString(LATEST), tags);
    }

    /** A merge patch that is refused if the Function has changed since it was read, so that no new tag is lost. */
    String patch(Function seen) {
        var patch = Json.MAPPER.createObjectNode();
        patch.putObject("metadata").put("resourceVersion", seen.getMetadata().getResourceVersion());
        patch.putObject("spec").putObject("serving").set("traffic", traffic.isEmpty() ? null : Json.tree(traffic));
        return patch.toString();
    }

    /** What makes the manifest in Git agree. */
    String advice() {
        var warning = "A GitOps tool that manages this Function will undo this. To keep it, ";
        return traffic.isEmpty()
                ? warning + "remove spec.serving.traffic there."
                : warning + "commit under spec.serving:\n  traffic: " + Json.tree(traffic);
    }

    private static Pin withTags(IntOrString version, List<TrafficTarget> tags) {
        return new Pin(Stream.concat(Stream.of(new TrafficTarget(version, 100, null)), tags.stream())
                .toList());
    }

    private static List<TrafficTarget> tags(Function function) {
        return Optional.ofNullable(function.getSpec())
                .map(FunctionSpec::serving)
                .map(Serving::traffic)
                .orElse(List.of())
                .stream()
                .filter(target -> target.tag() != null)
                .map(target -> new TrafficTarget(target.version(), 0, target.tag()))
                .toList();
    }
}
