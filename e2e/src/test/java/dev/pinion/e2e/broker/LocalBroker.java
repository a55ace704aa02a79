package dev.pinion.e2e.broker;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.Broker;
import dev.pinion.broker.Leadership;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.events.SeenType;
import dev.pinion.e2e.support.Shell;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A broker in the test's own process. */
final class LocalBroker implements AutoCloseable {
    final MeterRegistry metrics = new SimpleMeterRegistry();

    private final int port = Daemon.freePort();
    private final int consolePort = Daemon.freePort();
    private final Broker broker;
    private volatile BrokerReport report = new BrokerReport(Map.of());
    private boolean closed;

    LocalBroker(Leadership leadership) {
        broker = new Broker(leadership, latest -> report = latest, metrics);
        broker.listen(Daemon.LOOPBACK, port, consolePort);
    }

    /** Each %s in the members stands for the next of the values. */
    void configure(String members, Object... values) {
        var rest = List.of(values).iterator();
        var filled = Pattern.compile("%s")
                .matcher(members)
                .replaceAll(unused -> Matcher.quoteReplacement(rest.next().toString()));
        broker.configure(Configs.broker(filled)).join();
    }

    String url(String path) {
        return "http://" + Daemon.LOOPBACK + ":" + port + path;
    }

    String bus() {
        return url("/buses/default");
    }

    String console(String path) {
        return "http://" + Daemon.LOOPBACK + ":" + consolePort + "/buses/default" + path;
    }

    void send(Object id, String data, String... headers) {
        assertThat(Http.answerTo(Http.event(bus(), id, data, headers))).isEqualTo("202");
    }

    void sendAs(String origin, String id) {
        assertThat(Http.answerTo(Http.event(console(""), id, "", "Pinion-Origin", origin)))
                .isEqualTo("202");
    }

    /** Returns the message. */
    String awaitReason(String id, String reason) {
        var seen = new AtomicReference<Health>();
        eventually(() -> {
            seen.set(Optional.ofNullable(report.findings().get(id))
                    .map(BrokerReport.Finding::health)
                    .orElse(Health.failing("", "")));
            assertThat(seen.get().reason()).as("%s: %s", id, seen.get()).isEqualTo(reason);
        });
        return seen.get().message();
    }

    List<SeenType> eventTypes() {
        return report.eventTypes().getOrDefault("bus", List.of());
    }

    JsonNode awaitDeadLetters(int count) {
        eventually(
                () -> assertThat(Shell.json(Http.get(console("/dead-letters")).body()))
                        .hasSize(count));
        return Shell.json(Http.get(console("/dead-letters")).body());
    }

    double count(String meter, String subscriber) {
        return metrics.get("pinion.subscriber." + meter).tag("subscriber", subscriber).meters().stream()
                .mapToDouble(found -> found.measure().iterator().next().getValue())
                .sum();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            broker.stop(Duration.ZERO, Duration.ofSeconds(20));
        }
    }
}
