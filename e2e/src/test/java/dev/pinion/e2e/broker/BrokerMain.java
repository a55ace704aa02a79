package dev.pinion.e2e.broker;

import static java.util.stream.Collectors.joining;

import dev.pinion.broker.Broker;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A broker in a process of its own, with no Kubernetes. Arguments: the file of its configuration, its port and its console's. */
public final class BrokerMain {
    private BrokerMain() {}

    public static Daemon start(BrokerConfig config, List<String> flags) {
        var broker = new Daemon();
        return broker.start(
                java(flags, BrokerMain.class),
                broker.write("config.json", Json.canonical(config)),
                broker.port,
                Daemon.freePort());
    }

    /** The command that runs a class of this class path. */
    public static List<String> java(List<String> flags, Class<?> main) {
        var path = Stream.of(System.getProperty("java.class.path").split(":", -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(":"));
        return Stream.of(
                        List.of(System.getProperty("java.home") + "/bin/java"),
                        flags,
                        List.of("-cp", path, main.getName()))
                .flatMap(List::stream)
                .toList();
    }

    public static void main(String[] arguments) throws IOException {
        var broker = new Broker(new SoleLeader(), report -> {}, new PrometheusMeterRegistry(PrometheusConfig.DEFAULT));
        broker.configure(Json.MAPPER.readValue(Path.of(arguments[0]).toFile(), BrokerConfig.class))
                .join();
        broker.listen(Daemon.LOOPBACK, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    }
}
