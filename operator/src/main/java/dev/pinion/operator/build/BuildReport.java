package dev.pinion.operator.build;

import dev.pinion.crds.Condition;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The part of a Function's status that tells which image it has. It is also the record of which builds have been done,
 * so that neither a restart nor a pruned Job repeats one.
 *
 * @param resolving whether it waits to learn the digest of an image that it follows
 */
public record BuildReport(
        FunctionStatus.Phase phase,
        FunctionStatus.@Nullable Revision revision,
        List<FunctionStatus.Source> sources,
        Optional<Condition> following,
        boolean resolving) {
    public static final BuildReport NONE =
            new BuildReport(FunctionStatus.Phase.SKIPPED, null, List.of(), Optional.empty(), false);

    /** What to run: by digest, if one is known. */
    public String image(Function function) {
        var image = function.getSpec().imageName();
        return revision != null
                        && revision.imageDigest() != null
                        && image.equals(revision.image())
                        && !image.contains("@")
                ? image + "@" + revision.imageDigest()
                : image;
    }

    /** Why there is no image for the present spec. */
    public Optional<Outcome> hindrance() {
        if (resolving) {
            return Optional.of(Outcome.progressing("Resolving", "Asking the registry for the image's digest."));
        }
        return BuildState.of(phase)
                .filter(state -> state != BuildState.SUCCEEDED)
                .map(state -> {
                    var reason = String.valueOf(phase.reason());
                    var message = String.valueOf(phase.message());
                    return !state.isOver() && reason.equals(state.reason())
                            ? Outcome.progressing("Building", message)
                            : Outcome.stalled(reason, message);
                });
    }
}
