package dev.pinion.operator.build;

import dev.pinion.crds.Condition;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.FunctionStatus.Phase;
import dev.pinion.crds.function.FunctionStatus.Revision;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The next step of a Function's build. A build is first named in the status, and made in the pass that reads that name
 * back, so two passes never make two.
 *
 * @param start the Job or BuildRun to make
 */
public record BuildPlan(
        BuildReport report, Optional<HasMetadata> start, List<HasMetadata> remove, Optional<Duration> recheck) {
    private static final int PREFIX_LIMIT = 40;

    /** What a plan needs of the cluster. {@code maker} makes the object of a name, and throws {@link Hindrance} if it cannot. */
    public record Around(
            List<Run> runs,
            Followed followed,
            Secrets secrets,
            java.util.function.Function<String, HasMetadata> maker,
            Instant now) {}

    public static BuildPlan of(Function function, Around around) {
        var recipe = Recipe.of(function);
        if (recipe.isEmpty()) {
            return new BuildPlan(
                    withoutBuild(function, around.followed()),
                    Optional.empty(),
                    around.runs().stream().map(Run::object).toList(),
                    Optional.empty());
        }
        var progress = new Progress(recipe.get(), around);
        var start = progress.advance();
        var history = new History(recipe.get().build(), around.runs(), Set.copyOf(progress.inUse()), around.now());
        return new BuildPlan(
                progress.report(following(function, around.followed())), start, history.due(), history.nextDue());
    }

    /** A digest is kept only for an image that is followed: one that a build left says nothing of the image. */
    private static BuildReport withoutBuild(Function function, Followed followed) {
        var image = function.getSpec().imageName();
        var stored = function.status()
                .filter(status ->
                        status.build() == null || BuildState.of(status.build()).isEmpty())
                .map(FunctionStatus::revision)
                .filter(revision -> image.equals(revision.image()) && followed.mayPinImage());
        var revision = followed.image()
                .map(digest -> new Revision(digest, image, null, null))
                .or(() -> stored);
        var condition = following(function, followed);
        return new BuildReport(
                Phase.SKIPPED,
                revision.orElse(null),
                List.of(),
                condition,
                followed.mayPinImage()
                        && revision.isEmpty()
                        && followed.sighting().isEmpty()
                        && condition.filter(known -> !known.holds()).isEmpty());
    }

    private static Optional<Condition> following(Function function, Followed followed) {
        return followed.condition(function.status().flatMap(status -> status.condition(Following.CONDITION)));
    }

    /** It follows from the one before, so a spec that comes back gets a build of its own. */
    static String name(Function function, Object cause) {
        var prefix = function.name().substring(0, Math.min(function.name().length(), PREFIX_LIMIT));
        return prefix + "-build-"
                + Names.shortHash(List.of(String.valueOf(function.getMetadata().getUid()), cause));
    }
}
