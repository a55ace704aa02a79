package dev.pinion.operator.dapr;

import dev.pinion.crds.Install;
import dev.pinion.crds.function.Function;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirementsBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The container of a shared daprd. It reads the {@code dapr.io/} annotations as Dapr's injector would. */
final class DaprdContainer {
    static final int HTTP_PORT = 3500;
    static final int GRPC_PORT = 50001;

    static final String IDENTITY_VOLUME = "dapr-identity";

    private static final int HEALTH_PORT = 3501;
    private static final long USER = 65532;

    private static final Set<String> FLAGS = Set.of(
            "app-id",
            "app-max-concurrency",
            "config",
            "disable-builtin-k8s-secret-store",
            "enable-api-logging",
            "enable-metrics",
            "log-as-json",
            "log-level",
            "max-body-size",
            "metrics-port",
            "read-buffer-size");
    /** Their flags begin with {@code dapr-}. */
    private static final Set<String> PREFIXED_FLAGS = Set.of(
            "block-shutdown-duration", "graceful-shutdown-seconds", "http-max-request-size", "http-read-buffer-size");

    private static final Set<String> OTHERS = Set.of(
            "app-port",
            "app-protocol",
            "enabled",
            "env",
            "sidecar-image",
            "sidecar-cpu-limit",
            "sidecar-cpu-request",
            "sidecar-memory-limit",
            "sidecar-memory-request");

    private final Map<String, String> settings = new TreeMap<>();
    private final Function function;
    private final DaprInstall install;

    DaprdContainer(Function function, Map<String, String> annotations, DaprInstall install) {
        this.function = function;
        this.install = install;
        annotations.forEach((key, value) -> {
            if (key.startsWith(DaprOptions.PREFIX)) {
                settings.put(key.substring(DaprOptions.PREFIX.length()), value);
            }
        });
    }

    static boolean reads(String setting) {
        return FLAGS.contains(setting) || PREFIXED_FLAGS.contains(setting) || OTHERS.contains(setting);
    }

    Container build(Optional<Channel> channel) {
        return new ContainerBuilder()
                .withName(DaprClient.SIDECAR)
                .withImage(settings.getOrDefault("sidecar-image", install.image()))
                .withImagePullPolicy("IfNotPresent")
                .withCommand("/daprd")
                .withArgs(arguments(channel))
                .withEnv(variables())
                .withResources(new ResourceRequirementsBuilder()
                        .withRequests(quantities("request"))
                        .withLimits(quantities("limit"))
                        .build())
                // Not /healthz, which waits for the function, while a Go function waits for this API before it listens.
                .withNewReadinessProbe()
                .withPeriodSeconds(1)
                .withTimeoutSeconds(3)
                .withNewHttpGet()
                .withPath("/v1.0/healthz/outbound")
                .withNewPort(HEALTH_PORT)
                .endHttpGet()
                .endReadinessProbe()
                .addNewVolumeMount()
                .withName(IDENTITY_VOLUME)
                .withMountPath("/var/run/secrets/dapr.io/sentrytoken")
                .withReadOnly(true)
                .endVolumeMount()
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .withNewSecurityContext()
                .withRunAsUser(USER)
                .withReadOnlyRootFilesystem(true)
                .endSecurityContext()
                .build();
    }

    private List<String> arguments(Optional<Channel> channel) {
        var flags = new TreeMap<String, Object>(Map.of(
                "mode",
                "kubernetes",
                "control-plane-address",
                install.operatorAddress(),
                "sentry-address",
                install.sentryAddress(),
                "enable-mtls",
                install.mtls(),
                // Go listens on IPv6 too at this address.
                "dapr-listen-addresses",
                "0.0.0.0",
                "dapr-http-port",
                HTTP_PORT,
                "dapr-grpc-port",
                GRPC_PORT,
                // Other Dapr apps could otherwise pass their own calls through it, as events with its token.
                "dapr-internal-grpc-listen-address",
                "127.0.0.1",
                "dapr-public-port",
                HEALTH_PORT));
        settings.forEach((name, value) -> {
            if (FLAGS.contains(name) || PREFIXED_FLAGS.contains(name)) {
                flags.put(FLAGS.contains(name) ? name : "dapr-" + name, value);
            }
        });
        channel.ifPresent(open -> flags.putAll(Map.of(
                "app-channel-address", install.host(open.name(), function.namespace()),
                "app-port", Install.HTTP_PORT,
                "app-protocol", open.protocol())));
        return flags.entrySet().stream()
                .map(flag -> "--" + flag.getKey() + "=" + flag.getValue())
                .toList();
    }

    private List<EnvVar> variables() {
        var all = new TreeMap<String, EnvVar>();
        // A comma that no name follows is part of a value.
        Stream.of(settings.getOrDefault("env", "").split(",\\s*(?=[A-Za-z_][A-Za-z0-9_]*=)", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> all.put(pair[0].strip(), new EnvVar(pair[0].strip(), pair[1], null)));
        var own = Stream.of(
                new EnvVar("NAMESPACE", function.namespace(), null),
                new EnvVarBuilder()
                        .withName("POD_NAME")
                        .withNewValueFrom()
                        .withNewFieldRef("v1", "metadata.name")
                        .endValueFrom()
                        .build(),
                new EnvVarBuilder()
                        .withName("DAPR_HOST_IP")
                        .withNewValueFrom()
                        .withNewFieldRef("v1", "status.podIP")
                        .endValueFrom()
                        .build(),
                new EnvVar("DAPR_CONTROLPLANE_NAMESPACE", install.namespace(), null),
                new EnvVar("DAPR_CONTROLPLANE_TRUST_DOMAIN", install.trustDomain(), null),
                new EnvVar("DAPR_TRUST_ANCHORS", install.trustAnchors(), null));
        Stream.concat(own, Tokens.variables(function.name()).stream())
                .forEach(variable -> all.put(variable.getName(), variable));
        return List.copyOf(all.values());
    }

    private Map<String, Quantity> quantities(String bound) {
        var quantities = new TreeMap<String, Quantity>();
        for (var resource : List.of("cpu", "memory")) {
            // Unparsed: the API server judges it.
            Optional.ofNullable(settings.get("sidecar-" + resource + "-" + bound))
                    .ifPresent(amount -> quantities.put(resource, new Quantity(amount, "")));
        }
        return quantities;
    }
}
