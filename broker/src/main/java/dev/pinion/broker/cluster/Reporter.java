package dev.pinion.broker.cluster;

import dev.pinion.broker.Trouble;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Brokers;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps this pod's report in the broker's ConfigMap, from which the operator writes statuses. It writes only what changed. */
public final class Reporter implements Consumer<BrokerReport> {
    private static final Logger log = LoggerFactory.getLogger(Reporter.class);
    private static final long LOOK_MILLIS = 200;
    private static final Duration CHECK_EVERY = Duration.ofSeconds(30);

    private final KubernetesClient client;
    private final String pod;
    private volatile BrokerReport latest = new BrokerReport(Map.of());
    private @Nullable BrokerReport written;
    private Instant nextCheck = Instant.MIN;

    public Reporter(KubernetesClient client, String pod) {
        this.client = client;
        this.pod = pod;
    }

    public void start(ScheduledExecutorService thread) {
        var unused = thread.scheduleWithFixedDelay(this::write, 0, LOOK_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void accept(BrokerReport report) {
        latest = report;
    }

    private void write() {
        var report = latest;
        if (report.equals(written) && Instant.now().isBefore(nextCheck)) {
            return;
        }
        written = report;
        try {
            var reports = client.configMaps().withName(Brokers.NAME);
            var text = Json.canonical(report);
            if (!text.equals(reports.require().getData().get(pod))) {
                reports.patch(PatchContext.of(PatchType.JSON_MERGE), Json.canonical(Map.of("data", Map.of(pod, text))));
            }
            nextCheck = Instant.now().plus(CHECK_EVERY);
        } catch (RuntimeException e) {
            log.warn("Cannot report: {}", Trouble.describe(e));
            nextCheck = Instant.now().plusSeconds(3);
        }
    }
}
