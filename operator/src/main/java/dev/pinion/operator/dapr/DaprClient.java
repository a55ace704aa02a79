package dev.pinion.operator.dapr;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.VersionSpec;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a function's pod needs in order to use Dapr. */
public record DaprClient(DaprOptions options, Wiring wiring, DaprState cluster) {
    /** The name that Dapr's injector gives its container. */
    public static final String SIDECAR = "daprd";

    private static final String PRELOAD_ANNOTATION = "pinion.dev/node-preload";
    private static final String PRELOAD_VOLUME = "pinion-dapr";
    private static final String PRELOAD_FOLDER = "/var/run/pinion";
    private static final String PRELOAD_FILE = "dapr-token.cjs";
    private static final String NODE_OPTIONS = "NODE_OPTIONS";

    /** The Dapr SDK in OpenFunction's Node.js framework reads no token from the environment, and would be refused. */
    private static final String PRELOAD = """
            const http = require("http");
            const send = http.request;
            http.request = (...options) => {
              const call = send(...options);
              if (call.host === process.env.DAPR_HOST && !call.headersSent) call.setHeader("dapr-api-token", process.env.DAPR_API_TOKEN);
              return call;
            };
            """;

    public DaprUse use() {
        var components = wiring.links().stream().map(Wiring.Link::component);
        return new DaprUse(
                options.mode(),
                options.appId(),
                standalone() ? service() : null,
                components.distinct().sorted().toList(),
                wiring.triggers());
    }

    /** Where the pods take events, if that is not where or how they take requests. */
    public static Optional<ServingPolicy.Events> events(VersionSpec version) {
        var annotations = version.pod().annotations();
        int port = DaprOptions.port(annotations.getOrDefault(DaprOptions.APP_PORT, ""))
                .orElse(version.port());
        boolean h2c = "h2c".equals(annotations.get(DaprOptions.APP_PROTOCOL));
        return Optional.of(new ServingPolicy.Events(port, h2c))
                .filter(unused -> version.usesDapr(DaprUse.Mode.STANDALONE) && (h2c || port != version.port()));
    }

    /** The user's own, over OpenFunction's defaults and ours. */
    public Map<String, String> annotations(Map<String, String> own, int port) {
        var all = new TreeMap<>(Map.of(
                DaprOptions.APP_ID,
                options.appId(),
                DaprOptions.APP_PORT,
                Integer.toString(port),
                DaprOptions.APP_PROTOCOL,
                options.protocol(),
                DaprOptions.PREFIX + "log-as-json",
                "true",
                // The API stays open while the function finishes what it has, and no new events are taken.
                DaprOptions.PREFIX + "block-shutdown-duration",
                "5s"));
        if (!standalone()) {
            all.put(DaprOptions.PREFIX + "sidecar-readiness-probe-delay-seconds", "0");
            all.put(DaprOptions.PREFIX + "sidecar-readiness-probe-period-seconds", "1");
            if (options.serving().triggers().http() != null) {
                all.put(DaprOptions.PREFIX + "metrics-port", "19090");
            }
        }
        all.putAll(own);
        all.put(DaprOptions.ENABLED, Boolean.toString(!standalone()));
        if (mayBeNodeJs()) {
            all.put(PRELOAD_ANNOTATION, PRELOAD);
        }
        return all;
    }

    /** Dapr's SDKs do not agree on the names. The injector sets a sidecar's. */
    public List<EnvVar> variables() {
        if (!standalone()) {
            return List.of();
        }
        var host = cluster.install().host(service(), options.function().namespace());
        var addresses = Stream.of(
                new EnvVar("DAPR_HOST", host, null),
                new EnvVar("DAPR_SIDECAR_IP", host, null),
                new EnvVar("DAPR_HTTP_ENDPOINT", "http://" + host + ":" + DaprdContainer.HTTP_PORT, null),
                new EnvVar("DAPR_GRPC_ENDPOINT", "http://" + host + ":" + DaprdContainer.GRPC_PORT, null));
        return Stream.concat(addresses, Tokens.variables(options.function().name()).stream())
                .toList();
    }

    /** Has Node.js load {@link #PRELOAD}, from the pod's own annotation. Other programs take no notice. */
    public PodSpec withPreload(PodSpec pod) {
        if (!mayBeNodeJs()) {
            return pod;
        }
        var changed = pod.edit()
                .addNewVolume()
                .withName(PRELOAD_VOLUME)
                .withNewDownwardAPI()
                .addNewItem()
                .withPath(PRELOAD_FILE)
                .withNewFieldRef("v1", "metadata.annotations['" + PRELOAD_ANNOTATION + "']")
                .endItem()
                .endDownwardAPI()
                .endVolume()
                .build();
        changed.getContainers()
                .replaceAll(container ->
                        VersionSpec.CONTAINER.equals(container.getName()) ? withPreload(container) : container);
        return changed;
    }

    /** Those that the shared daprd's pod takes from the function's. */
    static Map<String, String> sharedAnnotations(VersionSpec version) {
        var annotations = new TreeMap<>(version.pod().annotations());
        annotations.remove(PRELOAD_ANNOTATION);
        return annotations;
    }

    private static Container withPreload(Container container) {
        var require = "--require " + PRELOAD_FOLDER + "/" + PRELOAD_FILE;
        var changed = container
                .edit()
                .addNewVolumeMount()
                .withName(PRELOAD_VOLUME)
                .withMountPath(PRELOAD_FOLDER)
                .withReadOnly(true)
                .endVolumeMount()
                .build();
        changed.getEnv().stream()
                .filter(variable -> NODE_OPTIONS.equals(variable.getName()))
                .findFirst()
                .ifPresentOrElse(
                        own -> own.setValue(
                                own.getValueFrom() == null
                                        ? (requireNonNullElse(own.getValue(), "") + " " + require).strip()
                                        : null),
                        () -> changed.getEnv().add(new EnvVar(NODE_OPTIONS, require, null)));
        return changed;
    }

    /** Dapr's name for it, unless Dapr has given that to earlier sidecars, or to an OpenFunction proxy that still serves. */
    private String service() {
        var usual = options.appId() + "-dapr";
        return cluster.isTaken().test(usual) ? Daprd.name(options.function().name()) : usual;
    }

    /** That framework takes events over HTTP only. */
    private boolean mayBeNodeJs() {
        return standalone()
                && (options.protocol().equals("http") || wiring.triggers().isEmpty());
    }

    private boolean standalone() {
        return options.mode() == DaprUse.Mode.STANDALONE;
    }
}
