package dev.pinion.operator.dapr;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.operator.plan.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What a function's annotations say of Dapr. */
public record DaprOptions(Function function, Serving serving) {
    static final String PREFIX = "dapr.io/";
    static final String APP_ID = PREFIX + "app-id";
    static final String APP_PORT = PREFIX + "app-port";
    static final String APP_PROTOCOL = PREFIX + "app-protocol";
    static final String ENABLED = PREFIX + "enabled";

    private static final String SWITCH = "openfunction.io/enable-dapr";
    private static final String MODE = "openfunction.io/dapr-service-mode";
    private static final Map<String, DaprUse.Mode> MODES =
            Map.of("standalone", DaprUse.Mode.STANDALONE, "sidecar", DaprUse.Mode.SIDECAR);
    /** So that {@code <app-id>-dapr} is the name of a Service. */
    private static final int APP_ID_LIMIT = 58;

    /** Bindings and pub/sub components that nothing uses do not turn it on. */
    public boolean enabled() {
        return annotation(SWITCH)
                .map(value -> !value.equals("false"))
                .orElse(!serving.triggers().dapr().isEmpty()
                        || !serving.triggers().inputs().isEmpty()
                        || !serving.outputs().isEmpty()
                        || !serving.states().isEmpty());
    }

    public DaprUse.Mode mode() {
        return annotation(MODE).map(MODES::get).orElse(DaprUse.Mode.STANDALONE);
    }

    public String appId() {
        var usual = function.name() + "-" + function.namespace();
        return annotation(APP_ID)
                .orElse(usual.length() <= APP_ID_LIMIT ? usual : Names.unique(usual, "", APP_ID_LIMIT));
    }

    public String protocol() {
        return annotation(APP_PROTOCOL).orElse("grpc");
    }

    public Optional<Integer> appPort() {
        return annotation(APP_PORT).flatMap(DaprOptions::port);
    }

    /** The annotations with which the function cannot work, by field, each with the remedy. */
    public Map<String, String> mistakes() {
        var found = new TreeMap<String, String>();
        if (!enabled()) {
            return found;
        }
        if (annotation(MODE).filter(mode -> !MODES.containsKey(mode)).isPresent()) {
            found.put(field(MODE), "write standalone or sidecar");
        }
        if (appId().length() > APP_ID_LIMIT || !appId().matches("[a-z]([-a-z0-9]*[a-z0-9])?")) {
            found.put(field(APP_ID), "write at most 58 lower-case letters, digits and '-', beginning with a letter");
        }
        if (annotation(APP_PORT).isPresent() && appPort().isEmpty()) {
            found.put(field(APP_PORT), "write a port from 1 to 65535");
        }
        if (mode() == DaprUse.Mode.STANDALONE && !Set.of("grpc", "http", "h2c").contains(protocol())) {
            found.put(field(APP_PROTOCOL), "write grpc, http or h2c; a protocol with TLS needs the sidecar mode");
        }
        return found;
    }

    /** The fields of the annotations that only Dapr's injector reads, where it is not used. */
    public List<String> unread() {
        return serving.annotations().keySet().stream()
                .filter(key -> enabled() && mode() == DaprUse.Mode.STANDALONE)
                .filter(key -> key.startsWith(PREFIX) && !DaprdContainer.reads(key.substring(PREFIX.length())))
                .sorted()
                .map(DaprOptions::field)
                .toList();
    }

    static Optional<Integer> port(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[1-9][0-9]{0,4}"))
                .map(Integer::valueOf)
                .filter(port -> port <= 65535);
    }

    private Optional<String> annotation(String key) {
        return Optional.ofNullable(serving.annotations().get(key));
    }

    private static String field(String annotation) {
        return "spec.serving.annotations[" + annotation + "]";
    }
}
