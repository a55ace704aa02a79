package dev.pinion.operator.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.dapr.DaprOptions;
import dev.pinion.operator.version.Autoscaling;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether a warm pod can stand in for a function's own. */
public final class Pooling {
    private static final String CONDITION = "WarmStart";

    /** Read as a process starts, or by the runtime itself, which in a warm pod is before the function is known. */
    private static final Pattern EARLY_VARIABLE = Pattern.compile(
            "(PINION_|LD_|LC_|PYTHON|JAVA_|JDK_|UV_).*|NODE_(?!ENV$).*|REQ_MB_LIMIT|TZ|LANG|PORT|TMPDIR");

    private Pooling() {}

    /** {@code newest} is the version that the program has become. */
    public static Condition condition(Program program, Optional<VersionSpec> newest) {
        var interpreter = program.interpreter();
        var obstacle = obstacle(program);
        if (obstacle.isPresent()) {
            return Condition.of(
                    CONDITION, false, "NeedsOwnPod", "It starts the ordinary way, since " + obstacle.get() + ".");
        }
        if (interpreter.poolSize() == 0) {
            return Condition.of(
                    CONDITION,
                    false,
                    "NoPool",
                    "For quicker cold calls, give Runtime " + interpreter.name() + " a poolSize.");
        }
        if (newest.map(VersionSpec::code)
                .filter(code -> !interpreter.pool().equals(code.pool()))
                .isPresent()) {
            return Condition.of(
                    CONDITION,
                    false,
                    "RuntimeChanged",
                    "Its version has an earlier runtime image than the pool. Change spec.version to get the present one.");
        }
        return Condition.of(
                CONDITION, true, "Pooled", "A cold call takes a warm pod of Runtime " + interpreter.name() + ".");
    }

    /** What the function needs, and a warm pod lacks. */
    static Optional<String> obstacle(Program program) {
        var function = program.function();
        var serving = requireNonNull(function.getSpec().serving());
        var needs = new ArrayList<String>();
        if (program.hasDependencies()) {
            needs.add("dependencies");
        }
        if (program.source().archive() != null) {
            needs.add("an archive");
        }
        if (new DaprOptions(function, serving).enabled()) {
            needs.add("Dapr");
        }
        if (Optional.ofNullable(serving.triggers().http())
                .filter(http -> http.port() != WarmPools.FUNCTION_PORT)
                .isPresent()) {
            needs.add("a port of its own");
        }
        if (!serving.labels().isEmpty()) {
            needs.add("serving.labels");
        }
        if (serving.annotations().keySet().stream().anyMatch(key -> !key.startsWith(Autoscaling.PREFIX))) {
            needs.add("serving.annotations");
        }
        new TreeMap<>(serving.params())
                .forEach(
                        (name, value) -> variable(new EnvVar(name, value, null)).ifPresent(needs::add));
        Optional.ofNullable(serving.template())
                .ifPresent(template -> inTemplate(template).forEach(needs::add));
        return Optional.of(needs)
                .filter(found -> !found.isEmpty())
                .map(found -> "the pool's pods lack " + String.join(", ", found));
    }

    /** Every field but plain variables, so that one which Kubernetes adds is never passed over. */
    private static Stream<String> inTemplate(PodSpec template) {
        return Stream.concat(
                fieldsOf(template, Set.of("containers")).map(field -> "its template's " + field),
                template.getContainers().stream().flatMap(Pooling::inContainer));
    }

    private static Stream<String> inContainer(Container container) {
        return VersionSpec.CONTAINER.equals(container.getName())
                ? Stream.concat(
                        fieldsOf(container, Set.of("name", "env", "imagePullPolicy"))
                                .map(field -> "its container's " + field),
                        container.getEnv().stream().flatMap(variable -> variable(variable).stream()))
                : Stream.of("the container " + container.getName());
    }

    private static Optional<String> variable(EnvVar variable) {
        var source = variable.getValueFrom();
        if (source != null && source.getSecretKeyRef() != null) {
            return Optional.of("the Secret " + source.getSecretKeyRef().getName());
        }
        boolean plain = source == null
                && !requireNonNullElse(variable.getValue(), "").matches("(?s).*\\$[($].*")
                && !EARLY_VARIABLE.matcher(String.valueOf(variable.getName())).matches();
        return plain ? Optional.empty() : Optional.of("the variable " + variable.getName());
    }

    private static Stream<String> fieldsOf(Object value, Set<String> harmless) {
        return Json.tree(value).propertyStream().map(Map.Entry::getKey).filter(field -> !harmless.contains(field));
    }
}
