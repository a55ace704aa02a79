package dev.pinion.operator.function;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.plan.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The image that OpenFunction built for a Function. It runs for as long as {@code image} and {@code build} stay as they were. */
record InheritedBuild(Function function) {
    private static final String SUCCEEDED = "Succeeded";
    private static final String REASON = "Inherited";

    boolean isCurrent() {
        return digest().isPresent() && hashWhenInherited().equals(Optional.of(hash()));
    }

    String image() {
        var image = function.getSpec().image();
        return isCurrent() && !image.contains("@") ? image + "@" + digest().orElseThrow() : image;
    }

    /** @param otherwise the state of a build that is not, or no longer, inherited */
    FunctionStatus.Phase phase(FunctionStatus.Phase otherwise) {
        var shown = isCurrent()
                ? new FunctionStatus.Phase(SUCCEEDED, REASON, "Built by OpenFunction.", null, null, null, null, null)
                : otherwise;
        // The hash stays, so that undoing an edit brings the image back.
        var hash = digest().flatMap(unused -> hashWhenInherited()).orElse(null);
        return new FunctionStatus.Phase(shown.state(), shown.reason(), shown.message(), null, null, hash, null, null);
    }

    FunctionStatus.@Nullable Revision revision() {
        return stored().map(FunctionStatus::revision).orElse(null);
    }

    List<FunctionStatus.Source> sources() {
        return stored().map(FunctionStatus::sources).orElse(List.of());
    }

    private Optional<String> digest() {
        return Optional.ofNullable(revision())
                .map(FunctionStatus.Revision::imageDigest)
                .filter(digest -> !digest.isEmpty());
    }

    /** OpenFunction's own hash cannot be checked, but it reports success only of the present spec. */
    private Optional<String> hashWhenInherited() {
        return stored().map(FunctionStatus::build)
                .map(build -> SUCCEEDED.equals(build.state()) && !REASON.equals(build.reason())
                        ? hash()
                        : build.resourceHash());
    }

    private String hash() {
        var spec = Json.tree(function.getSpec());
        // These decide nothing of the image, and OpenFunction's conversion loses one that the next apply brings back.
        var build = spec.withObject("/build")
                .remove(List.of(
                        "timeout", "builderMaxAge", "successfulBuildsHistoryLimit", "failedBuildsHistoryLimit"));
        return Long.toUnsignedString(Names.hash(List.of(spec.path("image"), build)));
    }

    /** OpenFunction keeps a digest after the build is removed, when it says nothing of the image any more. */
    private Optional<FunctionStatus> stored() {
        return function.status().filter(unused -> function.getSpec().build() != null);
    }
}
