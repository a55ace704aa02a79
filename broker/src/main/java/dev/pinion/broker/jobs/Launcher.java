package dev.pinion.broker.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.Loop;
import dev.pinion.broker.event.Refusal;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes a Job and its Secret, so that no failure between the two strands either. Until both are there the Job is pending:
 * this pod owns it, and its event has not been accepted. A copy of the event completes it; otherwise it is deleted, by
 * {@link #tidy} or with the pod.
 */
final class Launcher {
    private static final Logger log = LoggerFactory.getLogger(Launcher.class);

    private final Loop loop;
    private final ApiServer api;
    private final JobPlan plan;
    private final Map<String, Future<Void>> underWay = new HashMap<>();

    /** At first for an earlier container of this pod. */
    private boolean mayHaveLeftovers = true;

    Launcher(Loop loop, ApiServer api, JobPlan plan) {
        this.loop = loop;
        this.api = api;
        this.plan = plan;
    }

    /** Copies that come together share one attempt. */
    Future<Void> launch(EventKey key, byte[] event) {
        var name = plan.jobName(key);
        var shared = underWay.get(name);
        if (shared != null) {
            return shared;
        }
        Future<Void> attempt = loop.blocking(() -> {
            make(key, event);
            return null;
        });
        underWay.put(name, attempt);
        return attempt.andThen(result -> {
            underWay.remove(name);
            mayHaveLeftovers |= result.failed();
        });
    }

    /** Deletes the pending Jobs that this pod has given up. It fails only if they cannot be listed. */
    Future<Void> tidy() {
        if (!mayHaveLeftovers) {
            return Future.succeededFuture();
        }
        mayHaveLeftovers = false;
        return loop.blocking(
                        () -> api.jobsWith(JobPlan.PENDING_LABEL, plan.pod().uid()))
                .onFailure(failure -> mayHaveLeftovers = true)
                .compose(this::withdraw);
    }

    private Future<Void> withdraw(List<JsonNode> pending) {
        return Loop.all(pending.stream()
                        .filter(job ->
                                !underWay.containsKey(job.at("/metadata/name").asText()))
                        .map(job -> loop.blocking(() -> {
                            api.deleteJob(job);
                            return job;
                        }))
                        .toList())
                .recover(failure -> {
                    log.warn("Will try again: {}", failure.getMessage());
                    mayHaveLeftovers = true;
                    return Future.succeededFuture();
                });
    }

    private void make(EventKey key, byte[] event) {
        var name = plan.jobName(key);
        var job = api.createJob(plan.job(key, UUID.randomUUID().toString().substring(0, 8)))
                .or(() -> api.job(name))
                .orElseThrow(Launcher::leaving);
        if (!job.at("/metadata/labels").has(JobPlan.PENDING_LABEL)) {
            return;
        }
        if (job.path("metadata").hasNonNull("deletionTimestamp")) {
            throw leaving();
        }
        api.createSecret(plan.secret(key, job, event));
        api.patchJob(name, plan.handover(job));
    }

    private static Refusal leaving() {
        return new Refusal(503, "an earlier Job for this event is being deleted; send it again");
    }
}
