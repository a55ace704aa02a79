package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.e2e.broker.Daemon;
import dev.pinion.e2e.support.Caller;
import dev.pinion.e2e.support.Install;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Outside;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Sinks;
import dev.pinion.e2e.support.Tenant;
import dev.pinion.e2e.support.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus scrapes the real pods, and must find data for each query of the dashboard and the alerts. */
@SideBySide
class MonitoringJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @Test
    void everyPanelAndEveryAlertHasData(@TempDir Path folder) throws IOException {
        tenant.apply(Manifest.echo("fn", Manifest.scaling("@initial-scale: '0', @window: 10m"))
                + Manifest.events("EventBus", "default", "")
                + Manifest.events(
                        "EventSource",
                        "clock",
                        "eventBus: default, cron: {tick: {schedule: '@every 5s'}}, sink: " + Sinks.ref("fn", "")));
        tenant.awaitReason("eventsource", "clock", "Ready");
        Outside.awaitEcho(tenant.url("fn"));
        var rules = Tools.documents(Files.readString(Shell.CHECKOUT.resolve("config/monitoring/alerts/rules.yaml")))
                .get(0)
                .get("spec");
        var dashboard = Shell.json(Files.readString(Shell.CHECKOUT.resolve("config/monitoring/dashboard/pinion.json")));
        var queries = Stream.concat(
                        rules.findValuesAsText("expr").stream()
                                .map(alert ->
                                        alert.replaceFirst(" [<>] [0-9.]+$", "").replace(" or vector(0)", "")),
                        dashboard.findValuesAsText("expr").stream()
                                .map(panel -> panel.replace("$namespace", tenant.namespace)
                                        .replace("$__rate_interval", "1m")))
                .toList();

        var pods = serveMetrics();
        int port = Daemon.freePort();
        var prometheus = startPrometheus(folder, rules, pods.getAddress().getPort(), port);
        try {
            assertThat(queries)
                    .hasSizeGreaterThan(20)
                    .allSatisfy(query ->
                            eventually(() -> assertThat(ask(port, query).at("/data/result"))
                                    .as(query)
                                    .isNotEmpty()));
        } finally {
            prometheus.destroy();
            pods.stop(0);
        }
    }

    /** Pods can be reached only through the API server, so this serves one reading of each at /JOB/NUMBER. */
    private HttpServer serveMetrics() throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

        Install.holdingOffRestarts(() -> readMetrics()
                .forEach((path, metrics) -> server.createContext("/pinion-" + path, exchange -> {
                    try (exchange) {
                        exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4");
                        exchange.sendResponseHeaders(200, 0);
                        exchange.getResponseBody().write(metrics.getBytes(UTF_8));
                    }
                })));
        server.start();
        return server;
    }

    private Map<String, String> readMetrics() {
        // An operator that has just been restarted has yet to count a write.
        tenant.apply(Manifest.route("counted", "backendRefs: [{name: fn}]"));
        tenant.awaitReason("route", "counted", "Routed");
        var routers = Install.adminOfEach("router", "/metrics");
        var broker = tenant.names("pods", "--selector", Brokers.LABEL).get(0);
        return Map.of(
                "operator/0",
                Install.admin("operator", "/metrics"),
                "router/0",
                routers.get(0),
                "router/1",
                routers.get(1),
                "broker/0",
                tenant.admin(broker, "/metrics"));
    }

    /** It does not start if a rule or its template is malformed. */
    private static Process startPrometheus(Path folder, JsonNode rules, int podsPort, int port) throws IOException {
        Files.writeString(folder.resolve("rules.yaml"), rules.toString());
        var targets = Stream.of("operator/0", "router/0", "router/1", "broker/0")
                .map(path ->
                        "{targets: ['127.0.0.1:%d'], labels: {job: pinion-%s, instance: %s, __metrics_path__: /pinion-%s}}"
                                .formatted(podsPort, path.replaceFirst("/.*", ""), path, path))
                .collect(joining(", "));
        var config = Files.writeString(
                folder.resolve("prometheus.yaml"),
                "{global: {scrape_interval: 1s}, rule_files: [rules.yaml], scrape_configs: [{job_name: pods, honor_labels: true, static_configs: ["
                        + targets + "]}]}");
        return Shell.builder(Tools.command(
                        "prometheus",
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + folder.resolve("data"),
                        "--web.listen-address=127.0.0.1:" + port))
                .redirectError(Shell.CHECKOUT.resolve(".dev/log/prometheus.log").toFile())
                .start();
    }

    private static JsonNode ask(int port, String query) {
        return new Caller()
                .echo(HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + port + "/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))));
    }
}
