package dev.pinion.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** The API server's record of the writes that Pinion sent, including those that changed nothing or were refused. */
public final class AuditLog {
    private final int start = lines().size();
    private final Predicate<JsonNode> scope;

    /** Sees the whole cluster, so its journey must run alone. */
    public AuditLog() {
        scope = entry -> true;
    }

    public AuditLog(Tenant tenant) {
        scope = entry -> entry.at("/objectRef/namespace").asText().equals(tenant.namespace);
    }

    /** Sees one of Pinion's pods. */
    public AuditLog(String pod) {
        scope = entry -> entry.at("/user/extra").toString().contains(pod);
    }

    /** Begins after the writes of what came before, such as a namespace that is still being deleted. */
    public static AuditLog onceQuiet() {
        var log = new AuditLog();
        var count = new AtomicInteger(-1);
        await().pollInterval(Duration.ofSeconds(3))
                .atMost(Duration.ofMinutes(1))
                .until(() -> count.getAndSet(log.writes().size()) == count.get());
        return new AuditLog();
    }

    public void assertNoWriteFor(Duration period) {
        await().during(period)
                .atMost(period.plusSeconds(30))
                .pollInterval(Duration.ofSeconds(1))
                .untilAsserted(() -> assertThat(writes()).isEmpty());
    }

    /** Those since this object was made, but for the election's, and for the sample's going to sleep. */
    public List<String> writes() {
        return lines().stream()
                .skip(start)
                .filter(line -> line.endsWith("}"))
                .map(Shell::json)
                .filter(scope)
                .filter(entry -> !Set.of("leases", "selfsubjectrulesreviews")
                        .contains(entry.at("/objectRef/resource").asText()))
                .filter(entry -> !(entry.at("/user/username").asText().endsWith("router")
                        && entry.at("/objectRef/namespace").asText().equals("default")))
                .map(entry -> entry.get("verb").asText() + " "
                        + entry.get("requestURI").asText())
                .toList();
    }

    private static List<String> lines() {
        try {
            return Files.readAllLines(Shell.CHECKOUT.resolve(".dev/log/audit.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
