package dev.pinion.broker;

import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Health;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the parts of this broker last said of themselves. */
public final class Findings {
    private static final Logger log = LoggerFactory.getLogger(Findings.class);

    private final Map<String, BrokerReport.Finding> byId = new TreeMap<>();
    private final Consumer<BrokerReport> listener;

    Findings(Consumer<BrokerReport> listener) {
        this.listener = listener;
    }

    /** Where a part reports. It falls silent when it is closed, so that a part that is ending cannot speak for its successor. */
    public Voice of(String id, Object part) {
        return new Voice(id, BrokerReport.digest(part));
    }

    public final class Voice implements Consumer<Health> {
        private final String id;
        private final String digest;
        private boolean closed;

        private Voice(String id, String digest) {
            this.id = id;
            this.digest = digest;
        }

        @Override
        public void accept(Health health) {
            if (closed) {
                return;
            }
            var finding = new BrokerReport.Finding(digest, health);
            var before = byId.put(id, finding);
            if (!finding.equals(before)) {
                if (!health.well()) {
                    log.warn("{}: {}", id, health.message());
                } else if (before != null && !before.health().well()) {
                    log.info("{} is well again", id);
                }
                publish();
            }
        }

        public void close() {
            if (!closed && byId.remove(id) != null) {
                publish();
            }
            closed = true;
        }
    }

    private void publish() {
        listener.accept(new BrokerReport(new TreeMap<>(byId)));
    }
}
