package dev.pinion.operator.runtime;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.runtime.Language;
import dev.pinion.crds.runtime.RuntimeSpec;
import dev.pinion.crds.runtime.WarmPools;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.version.RestrictedPods;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.ResourceRequirementsBuilder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A runtime with its defaults filled in, whether a Runtime describes it or it is built in. */
public record Interpreter(String name, RuntimeSpec spec, Optional<Language> language, String image) {
    private static final RuntimeSpec BUILT_IN = new RuntimeSpec(null, null, null, null, null, null);
    private static final long USER = 1000;
    private static final String CPU = "cpu";
    private static final String MEMORY = "memory";

    /** Throws {@link Hindrance} if there is none of that name. */
    public static Interpreter of(String name, Optional<FunctionRuntime> resource, RuntimeSettings settings) {
        resource.flatMap(FunctionRuntime::unreadable).ifPresent(cause -> {
            throw Hindrance.stalled("Unreadable", "In Runtime " + name + ", correct " + cause);
        });
        var spec = resource.map(FunctionRuntime::getSpec).orElse(BUILT_IN);
        var language = Optional.ofNullable(spec.language()).or(() -> Language.named(name));
        var image = Optional.ofNullable(spec.image())
                .or(() -> language.map(settings::image))
                .orElseThrow(() -> Hindrance.stalled(
                        "RuntimeMissing",
                        "There is no Runtime " + name
                                + " in this namespace. Create it, or choose python, nodejs or java."));
        return new Interpreter(name, spec, language, image);
    }

    int poolSize() {
        return requireNonNullElse(spec.poolSize(), 0);
    }

    /** It changes with the pods, so that a version is lent only those that are like its own. */
    String pool() {
        return name + "-"
                + Names.shortHash(List.of(image, resources(), pullSecret().orElse("")));
    }

    /** What a user chose. The defaults are left out, so that a new release of Pinion rolls no pod. */
    JsonNode fingerprint() {
        return ((ObjectNode) Json.tree(spec)).retain("language", "image", "imageCredentials", "resources");
    }

    /** Makes the container named function this runtime. It overrules nothing that the pod says. */
    PodSpec runIn(PodSpec given) {
        var pod = given.edit().editOrNewSecurityContext().endSecurityContext().build();
        var context = pod.getSecurityContext();
        context.setRunAsUser(requireNonNullElse(context.getRunAsUser(), USER));
        context.setRunAsGroup(requireNonNullElse(context.getRunAsGroup(), USER));
        if (pod.getAutomountServiceAccountToken() == null
                && pod.getServiceAccountName() == null
                && pod.getServiceAccount() == null) {
            pod.setAutomountServiceAccountToken(false);
        }
        pullSecret()
                .map(LocalObjectReference::new)
                .filter(secret -> !pod.getImagePullSecrets().contains(secret))
                .ifPresent(pod.getImagePullSecrets()::add);
        pod.getContainers()
                .replaceAll(
                        container -> VersionSpec.CONTAINER.equals(container.getName()) ? runIn(container) : container);
        return RestrictedPods.harden(pod);
    }

    private Container runIn(Container given) {
        var container = given.edit()
                .withResources(given.getResources() == null ? resources() : withMemory(given.getResources()))
                .addNewEnv()
                .withName("PINION_MEMORY_LIMIT")
                .withNewValueFrom()
                .withNewResourceFieldRef()
                .withResource("limits.memory")
                .withDivisor(new Quantity("1"))
                .endResourceFieldRef()
                .endValueFrom()
                .endEnv();
        if (!container.hasMatchingPort(port -> Objects.equals(port.getContainerPort(), WarmPools.ADMIN_PORT))) {
            container
                    .addNewPort()
                    .withName("admin")
                    .withContainerPort(WarmPools.ADMIN_PORT)
                    .withProtocol("TCP")
                    .endPort();
        }
        return container.build();
    }

    private ResourceRequirements resources() {
        var given =
                Json.MAPPER.convertValue(requireNonNullElse(spec.resources(), Map.of()), ResourceRequirements.class);
        if (!given.getLimits().containsKey(CPU)) {
            // With no request, a pod hardly runs on a busy node.
            given.getRequests().putIfAbsent(CPU, new Quantity("20m"));
        }
        return withMemory(given);
    }

    /** A runtime can stop a memory hog only below a limit. */
    private ResourceRequirements withMemory(ResourceRequirements given) {
        if (given.getLimits().containsKey(MEMORY)) {
            return given;
        }
        boolean java = language.equals(Optional.of(Language.JAVA));
        var request = given.getRequests().getOrDefault(MEMORY, new Quantity(java ? "192Mi" : "64Mi"));
        var limit = new Quantity(java ? "512Mi" : "256Mi");
        return new ResourceRequirementsBuilder(given)
                .addToRequests(MEMORY, request)
                .addToLimits(MEMORY, request.compareTo(limit) > 0 ? request : limit)
                .build();
    }

    private Optional<String> pullSecret() {
        return Optional.ofNullable(spec.imageCredentials())
                .map(FunctionSpec.SecretName::name)
                .filter(secret -> !secret.isEmpty());
    }
}
