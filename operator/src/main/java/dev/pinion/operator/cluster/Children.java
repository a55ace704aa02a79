package dev.pinion.operator.cluster;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.function.Function;
import dev.pinion.operator.plan.Applied;
import dev.pinion.operator.plan.HandEdits;
import dev.pinion.operator.plan.Inheritance;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.api.model.OwnerReference;
import io.fabric8.kubernetes.api.model.OwnerReferenceBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes an owner's children what they should be: applies the wanted ones, and is the one place that removes the rest. */
public final class Children {
    private static final Duration RECHECK = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Api api;

    public Children(Cluster cluster, Api api) {
        this.cluster = cluster;
        this.api = api;
    }

    /** Returns the first thing that stands in the way. The other children are converged all the same. */
    public Optional<Outcome> converge(HasMetadata owner, List<? extends HasMetadata> wanted) {
        var obstacle = ensure(owner, wanted, List.of());
        prune(owner, wanted);
        return obstacle;
    }

    /** Children among the {@code irreplaceable} are repaired while they exist, but not made again once deleted. */
    public Optional<Outcome> ensure(
            HasMetadata owner, List<? extends HasMetadata> wanted, List<? extends HasMetadata> irreplaceable) {
        var once = irreplaceable.stream().map(Metadata::describe).collect(Collectors.toSet());
        var obstacles = wanted.stream()
                .flatMap(child -> ensure(owner, child, !once.contains(Metadata.describe(child))).stream())
                .toList();
        return obstacles.stream().findFirst();
    }

    public Optional<Outcome> ensure(HasMetadata owner, HasMetadata child) {
        return ensure(owner, child, true);
    }

    private Optional<Outcome> ensure(HasMetadata owner, HasMetadata child, boolean mayCreate) {
        // An object that is not ours, or that lost our label, is in no cache.
        var live = cached(child).or(() -> api.read(child));
        var obstacle = live.flatMap(existing -> obstacle(owner, existing));
        if (obstacle.isPresent() || (live.isEmpty() && !mayCreate)) {
            return obstacle;
        }
        child.getMetadata().getOwnerReferences().add(referenceTo(owner));
        var handEdits = live.flatMap(existing -> HandEdits.passedTo(Applied.MANAGER, existing));
        return handEdits.isPresent()
                ? api.reclaim(child, live.orElseThrow(), handEdits.get())
                : api.apply(child, live, Applied.MANAGER);
    }

    /** For a child that never changes, and that is not pruned here. Returns the API server's refusal, if there is one. */
    public Optional<Outcome> createOnce(HasMetadata owner, HasMetadata child) {
        child.getMetadata().getOwnerReferences().add(referenceTo(owner));
        return api.tryToCreate(child);
    }

    /** For an object that several need. Each of them becomes an owner, so that it goes with the last. */
    public Optional<Outcome> share(HasMetadata owner, HasMetadata object) {
        var live = cached(object);
        var reference = referenceTo(owner)
                .edit()
                .withController(null)
                .withBlockOwnerDeletion(null)
                .build();
        var refusal = api.apply(object, live, Applied.MANAGER);
        // The owners are not applied, or each would take the others away. The cache's news of a new object brings the
        // pass that adds them.
        live.filter(found -> !found.getMetadata().getOwnerReferences().contains(reference))
                .ifPresent(found -> api.replace(
                        found,
                        "/metadata/ownerReferences",
                        Stream.concat(found.getMetadata().getOwnerReferences().stream(), Stream.of(reference))
                                .toList()));
        return refusal;
    }

    /** Takes the wanted objects that OpenFunction made for this owner, so that converging can change them in place. */
    public void adopt(HasMetadata owner, List<? extends HasMetadata> wanted) {
        wanted.stream()
                .filter(child -> cached(child).isEmpty())
                .flatMap(child -> api.read(child).stream())
                .filter(live -> Inheritance.isDueTo(owner, live))
                .forEach(live -> api.replace(live, "/metadata", Inheritance.passedTo(referenceTo(owner), live)));
    }

    public void prune(HasMetadata owner, List<? extends HasMetadata> wanted) {
        prune(owner, wanted, cluster.children().values().stream());
    }

    /** Leaves a Function's builds to {@link Builds}. Listing them as wanted would not do, since a new one can reach the cache meanwhile. */
    public void pruneBesidesJobs(HasMetadata owner, List<? extends HasMetadata> wanted) {
        prune(owner, wanted, cluster.children().values().stream().filter(watch -> !watch.equals(cluster.jobs)));
    }

    private void prune(
            HasMetadata owner, List<? extends HasMetadata> wanted, Stream<Watch<? extends HasMetadata>> kinds) {
        var keep = wanted.stream().map(Metadata::describe).collect(Collectors.toSet());
        kinds.flatMap(watch -> watch.ownedBy(owner).stream())
                // An EventSource may still own the Functions that OpenFunction made for it, which the take-over removes
                // in its own time.
                .filter(child -> !(child instanceof Function) || Metadata.managed(child))
                .filter(child -> !child.isMarkedForDeletion() && !keep.contains(Metadata.describe(child)))
                .forEach(api::delete);
    }

    public static OwnerReference referenceTo(HasMetadata owner) {
        return new OwnerReferenceBuilder()
                .withApiVersion(owner.getApiVersion())
                .withKind(owner.getKind())
                .withName(owner.getMetadata().getName())
                .withUid(owner.getMetadata().getUid())
                .withController(true)
                // Holding up a namespace would need rights over it.
                .withBlockOwnerDeletion(owner instanceof Namespaced)
                .build();
    }

    /** Whether an object is the owner's child, or one of ours whose owner reference was stripped, as a restore does. */
    public static boolean belongsTo(HasMetadata owner, HasMetadata object) {
        return Metadata.controller(object)
                .map(controller ->
                        controller.getUid().equals(owner.getMetadata().getUid()))
                .orElseGet(() -> Applied.isMarked(object));
    }

    private Optional<HasMetadata> cached(HasMetadata like) {
        return requireNonNull(cluster.children().get(like.getClass()))
                .get(like.getMetadata().getNamespace(), like.getMetadata().getName())
                .map(HasMetadata.class::cast);
    }

    private static Optional<Outcome> obstacle(HasMetadata owner, HasMetadata existing) {
        if (belongsTo(owner, existing) && !existing.isMarkedForDeletion()) {
            return Optional.empty();
        }
        if (Inheritance.isDueTo(owner, existing)) {
            return Optional.of(Outcome.progressing(
                            "TakingOver",
                            "OpenFunction's " + Metadata.describe(existing)
                                    + " stays until Pinion can serve in its place.")
                    .recheckIn(RECHECK));
        }
        boolean ofPredecessor = Metadata.controller(existing)
                .filter(controller -> controller.getKind().equals(owner.getKind())
                        && controller.getName().equals(owner.getMetadata().getName()))
                .isPresent();
        var name = Metadata.describe(existing);
        return Optional.of(
                ofPredecessor || existing.isMarkedForDeletion()
                        ? Outcome.progressing("Replacing", "Waiting for the earlier " + name + " to be deleted.")
                                .recheckIn(Duration.ofSeconds(1))
                        : Outcome.stalled(
                                        "NameTaken",
                                        name
                                                + " exists and belongs to something else. Delete it, or choose another name.")
                                .recheckIn(RECHECK));
    }
}
