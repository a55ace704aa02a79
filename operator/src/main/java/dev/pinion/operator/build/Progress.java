package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Condition;
import dev.pinion.crds.function.Build;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.FunctionStatus.Phase;
import dev.pinion.crds.function.FunctionStatus.Revision;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the stored state of one Function's build a step further. */
final class Progress {
    private static final Revision NO_REVISION = new Revision(null, null, null, null);

    private final Recipe recipe;
    private final BuildPlan.Around around;
    private final Phase stored;
    private final String hash;
    private Phase phase;
    private Revision revision;
    private List<FunctionStatus.Source> sources;

    Progress(Recipe recipe, BuildPlan.Around around) {
        this.recipe = recipe;
        this.around = around;
        var status = recipe.function().status();
        stored = status.map(FunctionStatus::build).orElse(Phase.SKIPPED);
        phase = stored;
        revision = status.map(FunctionStatus::revision).orElse(NO_REVISION);
        sources = status.map(FunctionStatus::sources).orElse(List.of());
        hash = recipe.hash();
    }

    /** Returns what is to be made. */
    Optional<HasMetadata> advance() {
        if (isInherited()) {
            inherit();
        }
        var state = BuildState.of(phase);
        var asked = Optional.ofNullable(
                recipe.function().getMetadata().getAnnotations().get(Build.REBUILD));
        if (state.isEmpty() || !hash.equals(phase.resourceHash())) {
            begin(null, asked);
            return Optional.empty();
        }
        var seen = around.followed().source();
        if (asked.filter(request -> !request.equals(revision.rebuild())).isPresent()
                || seen.filter(value -> isNews(value, state.get())).isPresent()) {
            begin(seen.orElse(null), asked);
            return Optional.empty();
        }
        return carryOn(state.get(), seen);
    }

    /** A run goes only once the stored status has its result. */
    List<String> inUse() {
        return Stream.ofNullable(phase.resourceRef())
                .filter(name -> !name.equals(stored.resourceRef())
                        || BuildState.of(stored).filter(BuildState::isOver).isEmpty())
                .toList();
    }

    BuildReport report(Optional<Condition> following) {
        return new BuildReport(phase, revision.equals(NO_REVISION) ? null : revision, sources, following, false);
    }

    /** OpenFunction's own hash cannot be checked, but it reports success only of the present spec. It records no image. */
    private boolean isInherited() {
        boolean current = !"Inherited".equals(phase.reason())
                || recipe.function().currentStatus().isPresent();
        return BuildState.SUCCEEDED.text().equals(phase.state())
                && revision.image() == null
                && !requireNonNullElse(revision.imageDigest(), "").isEmpty()
                && current;
    }

    private void inherit() {
        phase = new Phase(
                BuildState.SUCCEEDED.text(), "Inherited", "Built by OpenFunction.", null, null, hash, null, null);
        revision =
                new Revision(revision.imageDigest(), recipe.function().getSpec().imageName(), null, null);
    }

    /** The value that began the last build is no news, so one that fails is not tried again and again. A source that appears after it is. */
    private boolean isNews(String seen, BuildState state) {
        if (state != BuildState.SUCCEEDED) {
            return revision.followed() == null
                    ? state == BuildState.FAILED && wasUnseen()
                    : !seen.equals(revision.followed());
        }
        return !seen.equals(revision.followed())
                && !isBuilt(seen)
                && (revision.followed() != null || !sources.isEmpty());
    }

    private boolean wasUnseen() {
        return recipe.function()
                .status()
                .flatMap(status -> status.condition(Following.CONDITION))
                .filter(following -> !following.holds())
                .isPresent();
    }

    private boolean isBuilt(String seen) {
        return sources.stream()
                .flatMap(source -> Stream.of(
                        Optional.ofNullable(source.git()).map(FunctionStatus.Git::commitSha),
                        Optional.ofNullable(source.bundle()).map(FunctionStatus.Bundle::digest)))
                .flatMap(Optional::stream)
                .anyMatch(seen::startsWith);
    }

    private void begin(@Nullable String followed, Optional<String> request) {
        var name = BuildPlan.name(
                recipe.function(),
                Arrays.asList(
                        hash,
                        stored.resourceRef(),
                        followed,
                        request.orElse(null),
                        recipe.function().getMetadata().getGeneration()));
        phase = new Phase(
                BuildState.CREATED.text(),
                BuildState.CREATED.reason(),
                "The build is starting.",
                name,
                stored.lastSuccessfulResourceRef(),
                hash,
                null,
                null);
        remember(followed, request.orElse(revision.rebuild()));
    }

    /** Nothing calls for a new build. */
    private Optional<HasMetadata> carryOn(BuildState state, Optional<String> seen) {
        boolean succeeded = state == BuildState.SUCCEEDED;
        if (revision.followed() == null
                || (succeeded && seen.filter(this::isBuilt).isPresent())) {
            remember(seen.orElse(null), revision.rebuild());
        }
        if (succeeded) {
            around.followed().image().ifPresent(this::useImage);
        }
        return state.isOver() ? Optional.empty() : follow(state);
    }

    private Optional<HasMetadata> follow(BuildState state) {
        var name = String.valueOf(phase.resourceRef());
        var run = around.runs().stream()
                .filter(found -> found.name().equals(name) && !found.object().isMarkedForDeletion())
                .findFirst();
        if (run.isPresent()) {
            take(run.get());
        } else if (state == BuildState.BUILDING) {
            show(
                    BuildState.CANCELED,
                    BuildState.CANCELED.reason(),
                    name + " was deleted before it had ended. Start another build with pinion rebuild.",
                    null);
        } else {
            try {
                var object = around.maker().apply(name);
                show(BuildState.CREATED, BuildState.CREATED.reason(), "The build is starting.", null);
                return Optional.of(object);
            } catch (Hindrance e) {
                show(BuildState.CREATED, e.outcome().reason(), e.outcome().message(), null);
            }
        }
        return Optional.empty();
    }

    private void take(Run run) {
        var seconds =
                run.ended().map(end -> Duration.between(run.created(), end).toSeconds());
        show(
                run.state(),
                run.reason(),
                run.state() == BuildState.FAILED
                        ? new Redaction(recipe, around.secrets()).of(run.message())
                        : run.message(),
                seconds.map(Progress::inGoForm).orElse(null));
        if (run.state() == BuildState.SUCCEEDED) {
            useImage(run.digest());
            sources = run.source().stream().toList();
        }
    }

    private void remember(@Nullable String followed, @Nullable String rebuild) {
        revision = new Revision(revision.imageDigest(), revision.image(), followed, rebuild);
    }

    private void useImage(String digest) {
        revision =
                new Revision(digest, recipe.function().getSpec().imageName(), revision.followed(), revision.rebuild());
    }

    private void show(BuildState state, String reason, String message, @Nullable String duration) {
        phase = new Phase(
                state.text(),
                reason,
                message,
                phase.resourceRef(),
                state == BuildState.SUCCEEDED ? phase.resourceRef() : phase.lastSuccessfulResourceRef(),
                hash,
                null,
                duration);
    }

    private static String inGoForm(long seconds) {
        return (seconds >= 3600 ? seconds / 3600 + "h" : "") + (seconds >= 60 ? seconds / 60 % 60 + "m" : "")
                + seconds % 60 + "s";
    }
}
