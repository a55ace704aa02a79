package dev.pinion.cli.deploy;

import dev.pinion.cli.cluster.ClusterCommand;
import dev.pinion.cli.cluster.DurationConverter;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Format;
import dev.pinion.cli.cluster.Outcomes;
import dev.pinion.cli.code.Code;
import dev.pinion.cli.code.CodeOptions;
import dev.pinion.cli.code.Listing;
import dev.pinion.cli.input.YamlWriter;
import dev.pinion.crds.Install;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.Address;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientTimeoutException;
import io.fabric8.kubernetes.client.dsl.Resource;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "deploy", description = "Create or update a Function from a file or a folder, and print its address.")
public final class DeployCommand extends ClusterCommand {
    @Mixin
    private CodeOptions options = new CodeOptions();

    @Option(names = "--dry-run", description = "Print the manifest instead. Needs no cluster.")
    private boolean dryRun;

    @Option(
            names = "--wait",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "true|false",
            description = "Wait until it is Ready. Default: true.")
    private boolean wait = true;

    @Option(
            names = "--wait-timeout",
            paramLabel = "DURATION",
            converter = DurationConverter.class,
            description = "How long to wait. Default: 5m.")
    private Duration patience = Duration.ofMinutes(5);

    private String name = "";

    @Override
    protected boolean runWithoutCluster() {
        var listing = options.list();
        name = options.name(listing)
                .orElseThrow(() -> new Failure("Cannot make a Function's name of that path", "Give one with --name."));
        var variables = options.variables();
        if (dryRun) {
            var source = read(listing, Optional.empty()).source();
            var manifest = new Change(name, givenNamespace(), source, variables, Optional.empty()).manifest();
            out().print(format == Format.JSON ? manifest.toPrettyString() + "\n" : YamlWriter.document(manifest));
            if (out().checkError()) {
                throw new Failure("Cannot write to standard output", "Check where it leads.");
            }
        }
        return dryRun;
    }

    @Override
    protected void run(KubernetesClient client) {
        var resource = client.resources(Function.class).withName(name);
        var live = Optional.ofNullable(resource.get());
        if (live.isEmpty() && !client.supports(Function.class)) {
            throw Failure.notInstalled(client);
        }
        var code = read(options.list(), live.map(this::replaceable));
        var change = new Change(name, Optional.of(client.getNamespace()), code.source(), options.variables(), live);
        var applied = apply(client, change);
        err().println(verb(live, applied) + " " + applied.key() + ": " + code.summary() + ".");
        if (!change.removedNames().isEmpty()) {
            err().println("Removed: " + String.join(", ", change.removedNames()) + ".");
        }

        var result = wait ? awaitReady(resource, applied) : applied;
        var address = result.currentStatus().filter(unused -> wait).flatMap(this::address);
        result.getMetadata().setManagedFields(List.of());
        if (format != Format.TEXT || address.isPresent()) {
            out().println(format.write(result, address::orElseThrow));
        }
    }

    private Code read(Listing listing, Optional<SourceCode> earlier) {
        var code = options.read(listing, earlier);
        code.excess(name).ifPresent(failure -> {
            throw failure;
        });
        code.remarks().forEach(err()::println);
        return code;
    }

    /** A name is often inferred, so it may be that of a function which the user does not mean. */
    private SourceCode replaceable(Function live) {
        live.unreadable().ifPresent(cause -> {
            throw new Failure("The spec of " + name + " cannot be read", "Correct " + cause);
        });
        if (live.isMarkedForDeletion()) {
            throw new Failure(name + " is being deleted", "Deploy again once it has gone.");
        }
        var source = live.getSpec().source();
        if (source == null || source.configMap() != null || source.archive() != null) {
            var field = source == null ? "image" : source.archive() == null ? "source.configMap" : "source.archive";
            throw new Failure(
                    "The Function " + live.key() + " has its code in spec." + field,
                    "Choose another name with --name, or delete that Function first.");
        }
        return source;
    }

    private Function apply(KubernetesClient client, Change change) {
        // Given only a name, the client would ask that the Function exists.
        var target = new Function();
        target.setMetadata(new ObjectMetaBuilder()
                .withName(name)
                .withNamespace(client.getNamespace())
                .build());
        var resource = client.resource(target);
        change.removal()
                .ifPresent(patch -> resource.patch(as(PatchType.JSON_MERGE).build(), patch.toString()));
        return resource.patch(
                as(PatchType.SERVER_SIDE_APPLY).withForce(true).build(),
                change.manifest().toString());
    }

    private static PatchContext.Builder as(PatchType type) {
        // A CRD from before spec.source would otherwise drop it without a word.
        return new PatchContext.Builder()
                .withPatchType(type)
                .withFieldManager(Change.MANAGER)
                .withFieldValidation("Strict");
    }

    private static String verb(Optional<Function> before, Function after) {
        return before.map(live -> Objects.equals(
                                live.getMetadata().getGeneration(),
                                after.getMetadata().getGeneration())
                        ? "No change to"
                        : "Updated")
                .orElse("Created");
    }

    private Function awaitReady(Resource<Function> resource, Function applied) {
        Function seen;
        try {
            seen = existing(resource.waitUntilCondition(
                    now -> now == null || isSettled(now, applied), patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (KubernetesClientTimeoutException e) {
            throw new Failure(
                    "The change is stored, but " + name + " is not Ready after " + patience.toSeconds() + "s",
                    Outcome.of(existing(resource.get()))
                            .map(Outcome::message)
                            .orElse(Outcomes.UNSEEN.message() + " See kubectl -n " + Install.NAMESPACE + " get pods."));
        }
        var outcome = Outcome.of(seen).orElseThrow();
        if (outcome.isStalled()) {
            err().println(outcome.message()); // With its own lines, as a compiler wrote it.
            throw new Failure(name + " is not Ready: " + outcome.reason(), "Mend that, and deploy again.");
        }
        return seen;
    }

    private static boolean isSettled(Function now, Function applied) {
        return now.getMetadata().getGeneration() >= applied.getMetadata().getGeneration()
                && Outcome.of(now)
                        .filter(outcome -> outcome.isReady() || outcome.isStalled())
                        .isPresent();
    }

    /** The one to call from outside, if there is one. */
    private Optional<String> address(FunctionStatus status) {
        int percent = status.traffic().stream()
                .filter(share -> Objects.equals(share.version(), status.latestVersion()))
                .mapToInt(TrafficShare::percent)
                .sum();
        err().println("Version " + status.latestVersion() + " is Ready"
                + (percent < 100 && !status.traffic().isEmpty()
                        ? ", and gets " + percent + "% of the requests. See " + program() + " versions "
                        : ". Call it with " + program() + " invoke ")
                + name + givenNamespace().map(given -> " -n " + given).orElse("") + ".");
        return status.addresses().stream()
                .min(Comparator.comparing(address -> !address.type().equals(Address.EXTERNAL)))
                .map(Address::value);
    }

    private Function existing(@Nullable Function function) {
        if (function == null) {
            throw new Failure(name + " was deleted meanwhile", "Deploy it again.");
        }
        return function;
    }
}
