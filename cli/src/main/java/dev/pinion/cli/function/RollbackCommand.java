package dev.pinion.cli.function;

import dev.pinion.cli.cluster.DurationConverter;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Format;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.KubernetesClientTimeoutException;
import io.fabric8.kubernetes.client.dsl.Resource;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "rollback", description = "Send all of a function's requests to an earlier version.")
public final class RollbackCommand extends FunctionCommand {
    private static final int ATTEMPTS = 5;

    @Option(
            names = "--to",
            paramLabel = "VERSION|latest",
            description = "A number or a spec.version label; latest ends a rollback."
                    + " Default: the newest started version before the one that serves.")
    private @Nullable String to;

    @Option(
            names = "--wait",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "true|false",
            description = "Wait until the requests have moved. Default: true.")
    private boolean wait = true;

    @Option(
            names = "--timeout",
            paramLabel = "DURATION",
            converter = DurationConverter.class,
            description = "How long to wait. Default: 2m.")
    private Duration timeout = Duration.ofMinutes(2);

    @Override
    void run(KubernetesClient client, Function function) {
        var target = target(history(client, function));
        int number = target.getSpec().number();
        var live = client.resources(Function.class).withName(name);

        var patched = patch(live, function, number);
        var done = unpins()
                ? name + " follows its latest version."
                : name + " is pinned to version " + number + ". New versions get no requests until: "
                        + sibling("rollback") + " --to latest";
        if (format == Format.TEXT) {
            out().println(done);
        }
        err().println(pin(patched, number).advice());

        var result = wait ? awaitTraffic(live, patched, target) : patched;
        if (wait || format != Format.TEXT) {
            result.getMetadata().setManagedFields(List.of());
            out().println(format.write(
                    result, () -> "Version " + number + " gets " + percent(result, target) + "% of the requests."));
        }
    }

    private boolean unpins() {
        return Pin.LATEST.equals(to);
    }

    private Pin pin(Function function, int number) {
        return unpins() ? Pin.none(function) : Pin.to(number, function);
    }

    private FunctionVersion target(History history) {
        var remedy = "See " + sibling("versions") + ".";
        history.function().unreadable().ifPresent(cause -> {
            throw new Failure("The spec of " + name + " cannot be read", "Correct " + cause);
        });
        if (to == null) {
            return history.previous()
                    .orElseThrow(() -> new Failure(name + " has no earlier version that has started", remedy));
        }
        if (unpins()) {
            return history.latestStarted()
                    .orElseThrow(() -> new Failure(name + " has no version that has started", remedy));
        }
        var version = history.find(to).orElseThrow(() -> new Failure(name + " has no version " + to, remedy));
        if (!History.canServe(version)) {
            throw new Failure(
                    "Version " + to + (version.started() ? " is being deleted" : " has never started"), remedy);
        }
        return version;
    }

    private Function patch(Resource<Function> live, Function seen, int number) {
        var context = new PatchContext.Builder()
                .withPatchType(PatchType.JSON_MERGE)
                .withFieldManager("pinion-rollback")
                .build();
        for (int attempt = 1; ; attempt++) {
            try {
                return live.patch(context, pin(seen, number).patch(seen));
            } catch (KubernetesClientException e) {
                if (e.getCode() != HttpURLConnection.HTTP_CONFLICT || attempt == ATTEMPTS) {
                    throw e;
                }
                seen = existing(live.get());
            }
        }
    }

    private Function awaitTraffic(Resource<Function> live, Function patched, FunctionVersion target) {
        // After a pin ends, canary steps may take as long as they like to reach 100.
        int enough = unpins() ? 1 : 100;
        try {
            return existing(live.waitUntilCondition(
                    now -> now == null
                            || (now.currentStatus().isPresent()
                                    && now.getMetadata().getGeneration()
                                            >= patched.getMetadata().getGeneration()
                                    && percent(now, target) >= enough),
                    timeout.toMillis(),
                    TimeUnit.MILLISECONDS));
        } catch (KubernetesClientTimeoutException e) {
            throw new Failure(
                    "The change is stored, but the requests have not moved to version "
                            + target.getSpec().number() + " in time",
                    whyNotReady(existing(live.get())).orElse("See " + sibling("versions") + "."));
        }
    }

    private Function existing(@Nullable Function function) {
        if (function == null) {
            throw new Failure(name + " was deleted meanwhile", "Apply it again.");
        }
        return function;
    }

    private static int percent(Function function, FunctionVersion version) {
        return new History(function, List.of(version)).percentOf(version);
    }
}
