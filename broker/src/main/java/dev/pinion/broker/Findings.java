package dev.pinion.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.events.SeenType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the parts of this broker last said of themselves. */
public final class Findings {
    private static final Logger log = LoggerFactory.getLogger(Findings.class);

    /** The reports of all pods share one ConfigMap, and event types must leave room there for the findings. */
    private static final int TYPE_BYTES = 64 << 10;

    private final Map<String, BrokerReport.Finding> byId = new TreeMap<>();
    private final Map<String, Set<SeenType>> typesById = new TreeMap<>();
    private final Consumer<BrokerReport> listener;
    private int typeBytes;

    public Findings(Consumer<BrokerReport> listener) {
        this.listener = listener;
    }

    /** Where a part reports. It falls silent when it is closed, so that a part that is ending cannot speak for its successor. */
    public Voice of(String id, Object part) {
        return new Voice(id, BrokerReport.digest(part));
    }

    public final class Voice implements Consumer<Health> {
        private final String id;
        private final String digest;
        private final Set<SeenType> types = new LinkedHashSet<>();
        private int ownTypeBytes;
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

        /** Reports the first {@code limit} that differ. */
        public void saw(SeenType type, int limit) {
            if (closed || types.size() >= limit || typeBytes >= TYPE_BYTES || types.contains(type) || !type.fits()) {
                return;
            }
            int bytes = Json.canonical(type).getBytes(UTF_8).length;
            ownTypeBytes += bytes;
            typeBytes += bytes;
            types.add(type);
            typesById.put(id, types);
            publish();
        }

        public void close() {
            if (closed) {
                return;
            }
            closed = true;
            typeBytes -= ownTypeBytes;
            boolean hadTypes = typesById.remove(id) != null;
            if (byId.remove(id) != null || hadTypes) {
                publish();
            }
        }
    }

    private void publish() {
        var types = new TreeMap<String, List<SeenType>>();
        typesById.forEach((id, seen) -> types.put(id, List.copyOf(seen)));
        listener.accept(new BrokerReport(new TreeMap<>(byId), types));
    }
}
