package dev.pinion.operator.build;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Build;
import dev.pinion.crds.function.BuildParameter;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.operator.Settings;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.source.Unavailable;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a Function asks to have built. */
public record Recipe(Function function, Build build) {
    private static final Duration TIMEOUT = Duration.ofHours(1);

    public static Optional<Recipe> of(Function function) {
        return Optional.ofNullable(function.getSpec().build()).map(build -> new Recipe(function, build));
    }

    /** Of all that decides the image, and of nothing else. An absent field adds nothing, so new ones can join. */
    String hash() {
        var spec = (ObjectNode) Json.tree(function.getSpec());
        spec.withObject("/build")
                .remove(List.of(
                        "timeout", "builderMaxAge", "successfulBuildsHistoryLimit", "failedBuildsHistoryLimit"));
        if (spec.at("/build/shipwright") instanceof ObjectNode shipwright
                && shipwright.without("timeout").isEmpty()) {
            spec.withObject("/build").remove("shipwright");
        }
        return Long.toUnsignedString(
                Names.hash(List.of(spec.retain("image", "imageCredentials", "build"), strategyName())));
    }

    /** The Job, or for a strategy that is not built in the BuildRun. Throws {@link Hindrance} if the spec cannot be built. */
    public HasMetadata run(String name, Settings settings) {
        try {
            return isBuiltIn()
                    ? new BuildJob(this, Strategy.BUILT_IN.find(strategyName()).orElseThrow(), settings).job(name)
                    : BuildRun.of(this, name);
        } catch (Unavailable e) {
            throw Hindrance.stalled("BuildInvalid", "The build cannot start: " + e.getMessage() + ".");
        }
    }

    /** A BuildStrategy of the namespace is the user's own, whatever its name. */
    public boolean isBuiltIn() {
        return Strategy.BUILT_IN.find(strategyName()).isPresent() && !"BuildStrategy".equals(strategyKind());
    }

    public String strategyName() {
        var chosen = strategy().map(Build.Strategy::name).filter(name -> !name.isEmpty());
        return chosen.orElse(Wasm.isAskedBy(function) ? "wasmedge" : builder().isEmpty() ? "buildah" : "openfunction");
    }

    @Nullable
    String strategyKind() {
        return strategy().map(Build.Strategy::kind).orElse(null);
    }

    List<BuildParameter> parameters() {
        return Optional.ofNullable(build.shipwright())
                .map(Build.Shipwright::params)
                .orElse(List.of());
    }

    String builder() {
        return requireNonNullElse(build.builder(), "");
    }

    Duration timeout() {
        return Optional.ofNullable(build.timeout())
                .map(GoDuration::parse)
                .filter(limit -> !limit.isZero())
                .orElse(TIMEOUT);
    }

    /** The function's folder, relative to the source. A bundle's is written as an absolute path. */
    String context() {
        var parts = Stream.of(
                        requireNonNullElse(build.srcRepo().sourceSubPath(), "").split("/", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (parts.contains("..")) {
            throw new Unavailable("srcRepo.sourceSubPath must stay inside the source");
        }
        return String.join("/", parts);
    }

    Optional<String> pushSecret() {
        return named(function.getSpec().imageCredentials());
    }

    /** A bundle is usually in the registry that the image goes to. */
    Optional<String> sourceSecret() {
        return named(build.srcRepo().credentials())
                .or(() -> pushSecret().filter(unused -> build.srcRepo().bundleContainer() != null));
    }

    boolean allowsPlainHttp() {
        return Boolean.TRUE.equals(build.insecureRegistry());
    }

    ObjectMeta metadata(String name) {
        return Metadata.of(function.namespace(), name, Map.of(Labels.BUILD, function.name()));
    }

    static Optional<String> named(FunctionSpec.@Nullable SecretName secret) {
        return Optional.ofNullable(secret).map(FunctionSpec.SecretName::name).filter(name -> !name.isEmpty());
    }

    private Optional<Build.Strategy> strategy() {
        return Optional.ofNullable(build.shipwright()).map(Build.Shipwright::strategy);
    }
}
