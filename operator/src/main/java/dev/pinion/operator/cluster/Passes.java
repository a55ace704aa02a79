package dev.pinion.operator.cluster;

import dev.pinion.crds.Condition;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.status.Events;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a pass over any kind does around its own work: it skips what cannot be read, and publishes the report. */
public final class Passes {
    private static final Logger log = LoggerFactory.getLogger(Passes.class);

    private final Api api;

    public Passes(Api api) {
        this.api = api;
    }

    /** Returns when to look again. */
    public <T extends ResourceStatus> Optional<Duration> over(
            Resource<?, T> resource,
            Supplier<Report<T>> converge,
            java.util.function.Function<Report<T>, String> eventReason) {
        Report<T> report;
        try {
            report = resource.unreadable()
                    .map(cause -> Report.<T>only(Outcome.stalled("Unreadable", "Correct " + cause)))
                    .orElseGet(converge);
        } catch (KubernetesClientException e) {
            if (Api.isOvertaken(e)) {
                return Optional.of(Duration.ofSeconds(1));
            }
            publish(
                    resource,
                    Report.only(
                            Outcome.progressing("Retrying", "A request to the API server failed: " + Api.reasonOf(e))),
                    eventReason);
            throw e;
        } catch (RuntimeException e) {
            publish(
                    resource,
                    Report.only(Outcome.stalled(
                            "InternalError", "The operator failed on this object; its log has the details. " + e)),
                    eventReason);
            throw e;
        }
        if (report.isWorthStoringIn(resource)) {
            publish(resource, report, eventReason);
        }
        return report.outcome().recheck();
    }

    private <T extends ResourceStatus> void publish(
            Resource<?, T> resource, Report<T> report, java.util.function.Function<Report<T>, String> eventReason) {
        var now = Instant.now();
        var status = report.toStatus(resource, now);
        if (resource.status().map(Json::canonical).equals(Optional.of(Json.canonical(status)))
                || !api.setStatus(resource, status)) {
            return;
        }
        var outcome = report.outcome();
        var reasonBefore = resource.status()
                .flatMap(before -> before.condition(Condition.READY))
                .map(Condition::reason);
        // A child's news reaches its parent, which is what a person looks at.
        if (!reasonBefore.equals(Optional.of(outcome.reason()))
                && Metadata.controller(resource)
                        .filter(owner -> Metadata.managed(resource))
                        .isEmpty()) {
            log.info("{} is {}: {}", Metadata.describe(resource), outcome.state(), outcome.reason());
            api.announce(Events.of(resource, eventReason.apply(report), outcome, now));
        }
    }
}
