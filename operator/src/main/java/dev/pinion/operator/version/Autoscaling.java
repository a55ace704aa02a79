package dev.pinion.operator.version;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.Keda;
import dev.pinion.crds.function.ScaleOptions;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.version.ServingPolicy.Metric;
import dev.pinion.crds.version.ServingPolicy.Scaling;
import dev.pinion.operator.keda.Scalers;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a function's scaling options, which are written in Knative's or in KEDA's terms, as the settings of our one autoscaler. */
public final class Autoscaling {
    public static final String PREFIX = "autoscaling.knative.dev/";

    private static final int HOUR = Scaling.LONGEST_WINDOW_SECONDS;
    private static final int MANY = 100_000;
    private static final int KEDAS_MOST = 100;

    /** By name with no hyphens and in lower case, since Knative takes both min-scale and minScale. */
    private final Map<String, Setting> unread = new TreeMap<>();

    private final Map<String, String> problems = new TreeMap<>();
    private final Scaling scaling;
    private int concurrencyLimit;
    private int initialPods = 1;

    private record Setting(String field, String value) {}

    public Autoscaling(Serving serving) {
        var options = requireNonNullElse(serving.scaleOptions(), new ScaleOptions(null, null, Map.of(), null));
        options.knative().forEach((key, value) -> add("spec.serving.scaleOptions.knative", key, value));
        serving.annotations().forEach((key, value) -> {
            if (key.startsWith(PREFIX)) {
                add("spec.serving.annotations", key, value);
            }
        });
        boolean keda = Optional.ofNullable(serving.triggers().http())
                .filter(http -> "keda".equals(http.engine()))
                .isPresent();
        scaling = keda ? inKedasTerms(options) : inKnativesTerms(options, serving);
        unread.values()
                .forEach(setting -> problems.put(
                        setting.field(),
                        keda ? "engine keda does not read Knative's settings" : "the autoscaler has no such setting"));
    }

    /** The settings that have no effect, by field, each with why. */
    public Map<String, String> problems() {
        return problems;
    }

    Scaling scaling() {
        return scaling;
    }

    int concurrencyLimit() {
        return concurrencyLimit;
    }

    /** The pods with which a new version proves that it starts. 0 waives the proof. */
    int initialPods() {
        return Math.min(scaling.maxPods(), Math.max(initialPods, scaling.minPods()));
    }

    private Scaling inKnativesTerms(ScaleOptions options, Serving serving) {
        if (options.keda() != null && options.keda().httpScaledObject() != null) {
            problems.put("spec.serving.scaleOptions.keda.httpScaledObject", "only engine keda reads it");
        }
        concurrencyLimit = count("containerconcurrency", 0, 1000).orElse(0);
        initialPods = count("initialscale", 0, MANY).orElse(1);
        // The router is always on the path, so there is always burst capacity.
        unread.remove("targetburstcapacity");
        read(
                "class",
                value -> Optional.of(value).filter("kpa.autoscaling.knative.dev"::equals),
                "write kpa.autoscaling.knative.dev, the only class");

        var metric = read(
                        "metric",
                        value -> Optional.ofNullable(Map.of("concurrency", Metric.CONCURRENCY, "rps", Metric.RPS)
                                .get(value)),
                        "write concurrency or rps")
                .orElse(Metric.CONCURRENCY);
        double capacity = metric == Metric.CONCURRENCY && concurrencyLimit > 0 ? concurrencyLimit : Double.MAX_VALUE;
        double usual = metric == Metric.RPS ? 200 : concurrencyLimit > 0 ? concurrencyLimit : 100;
        double target = Math.min(capacity, number("target", 0.01, MANY).orElse(usual))
                * number("targetutilizationpercentage", 1, 100).orElse(70.0)
                / 100;

        int window = seconds("window", 6, HOUR).orElse(60);
        int panicWindow = (int) Math.max(
                1, Math.round(window * number("panicwindowpercentage", 1, 100).orElse(10.0) / 100));
        int delay = seconds("scaledowndelay", 0, HOUR).orElse(0);
        int idle = Math.max(
                window + delay,
                seconds("scaletozeropodretentionperiod", 0, HOUR).orElse(0));

        boolean triggered = Scalers.wantedBy(serving).isPresent();
        // As in OpenFunction, a function that only takes events keeps one pod unless it asks for something else.
        boolean steady = serving.triggers().http() == null && !triggered;
        int fewest = options.fewest().orElse(count("minscale", 0, MANY).orElse(steady ? 1 : 0));
        int most = atLeast(
                fewest,
                options.most().orElse(count("maxscale", 0, MANY).orElse(0)),
                steady ? 1 : triggered ? KEDAS_MOST : MANY);
        int activation = Math.min(most, count("activationscale", 1, MANY).orElse(1));
        return new Scaling(
                metric,
                target,
                fewest,
                most,
                activation,
                window,
                panicWindow,
                number("panicthresholdpercentage", 110, 1000).orElse(200.0) / 100,
                delay,
                idle);
    }

    private Scaling inKedasTerms(ScaleOptions options) {
        var keda = options.keda();
        if (keda == null) {
            problems.put(
                    "spec.serving.scaleOptions.keda",
                    "as in OpenFunction, engine keda keeps one pod unless this is there; write keda: {httpScaledObject: {}}");
            return new Scaling(Metric.CONCURRENCY, 100, 1, 1, 1, 60, 6, 2, 0, 300);
        }

        var http = requireNonNullElse(keda.httpScaledObject(), new Keda.HttpScaledObject(null, null));
        int fewest = options.fewest().orElse(0);
        int most = atLeast(fewest, options.most().orElse(0), KEDAS_MOST);
        return new Scaling(
                Metric.CONCURRENCY,
                Math.max(1, requireNonNullElse(http.targetPendingRequests(), 100)),
                fewest,
                most,
                1,
                60,
                6,
                2,
                0,
                requireNonNullElse(http.cooldownPeriod(), 300));
    }

    private static int atLeast(int fewest, int most, int whenZero) {
        return Math.max(fewest, most == 0 ? whenZero : most);
    }

    private void add(String map, String key, String value) {
        var name = key.startsWith(PREFIX)
                ? key.substring(PREFIX.length()).replace("-", "").toLowerCase(Locale.ROOT)
                : "/" + key;
        unread.put(name, new Setting(map + "[" + key + "]", value));
    }

    private Optional<Integer> count(String name, int least, int most) {
        return read(
                name,
                value -> Optional.of(Integer.parseInt(value)).filter(count -> count >= least && count <= most),
                "write a whole number from " + least + " to " + most);
    }

    private Optional<Double> number(String name, double least, double most) {
        var range = BigDecimal.valueOf(least).stripTrailingZeros().toPlainString() + " to " + (long) most;
        return read(
                name,
                value -> Optional.of(Double.parseDouble(value)).filter(number -> number >= least && number <= most),
                "write a number from " + range);
    }

    private Optional<Integer> seconds(String name, int least, int most) {
        return read(
                name,
                value -> Optional.of(GoDuration.parse(value).toSeconds())
                        .filter(seconds -> seconds >= least && seconds <= most)
                        .map(Long::intValue),
                "write a duration from " + least + "s to 1h");
    }

    private <T> Optional<T> read(String name, Function<String, Optional<T>> parser, String remedy) {
        var setting = unread.remove(name);
        if (setting == null) {
            return Optional.empty();
        }
        Optional<T> value;
        try {
            value = setting.value().length() > 64
                    ? Optional.empty()
                    : parser.apply(setting.value().strip());
        } catch (IllegalArgumentException e) {
            value = Optional.empty();
        }
        if (value.isEmpty()) {
            problems.put(setting.field(), remedy);
        }
        return value;
    }
}
