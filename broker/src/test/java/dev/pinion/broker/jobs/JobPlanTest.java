package dev.pinion.broker.jobs;

import static dev.pinion.broker.jobs.FakeApiServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.broker.JobSinkConfig;
import org.junit.jupiter.api.Test;

class JobPlanTest {
    private static final EventKey KEY = new EventKey("a", "bc");

    @Test
    void eachContainerFindsTheEventAtTheUsualPathOrItsOwn() {
        var plan = plan("sink", """
                {"spec": {"template": {"spec": {"containers": [
                  {"name": "usual"},
                  {"name": "own", "env": [{"name": "A"}, {"name": "K_EVENT_PATH", "value": "/wrong"}],
                   "volumeMounts": [{"name": "jobsink-event", "mountPath": "/own"}]}]}}}}""");

        assertThat(plan.job(KEY, "n").at("/spec/template/spec"))
                .isEqualTo(json("""
                {"volumes": [{"name": "jobsink-event", "secret": {"secretName": "NAME-n"}}],
                 "containers": [
                  {"name": "usual",
                   "env": [{"name": "K_EVENT_PATH", "value": "/etc/jobsink-event"},
                           {"name": "K_EXECUTION_MODE", "value": "batch"}],
                   "volumeMounts": [{"name": "jobsink-event", "mountPath": "/etc/jobsink-event", "readOnly": true}]},
                  {"name": "own",
                   "env": [{"name": "K_EVENT_PATH", "value": "/own"},
                           {"name": "K_EXECUTION_MODE", "value": "batch"}, {"name": "A"}],
                   "volumeMounts": [{"name": "jobsink-event", "mountPath": "/own"}]}]}""".replace("NAME", plan.jobName(KEY))));
    }

    @Test
    void theTemplatePassesButForTheOperatorsLabelAndIsNotChanged() {
        var template = """
                {"metadata": {"labels": {"a": "b", "pinion.dev/managed": "true"}, "annotations": {"c": "d"}},
                 "spec": {"fieldOfTomorrow": 1}}""";
        var plan = plan("sink", template);
        var job = plan.job(KEY, "n");

        assertThat(job.at("/metadata/labels").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "a", "sinks.knative.dev/job-sink-name", "sinks.knative.dev/job-sink-id", JobPlan.PENDING_LABEL);
        assertThat(job.at("/metadata/annotations/c").asText()).isEqualTo("d");
        assertThat(job.at("/spec/fieldOfTomorrow").asInt()).isOne();
        assertThat(plan.sink().job()).isEqualTo(json(template));
    }

    @Test
    void namesAreValidAndTellSourceFromId() {
        var plan = plan("a.".repeat(100) + "a", "{}");

        assertThat(plan.jobName(KEY))
                .matches("[a-z][-a-z0-9]{0,55}[a-z0-9]")
                .isNotEqualTo(plan.jobName(new EventKey("ab", "c")));
        assertThat(plan.job(KEY, "n")
                        .at("/metadata/labels/sinks.knative.dev~1job-sink-name")
                        .asText())
                .matches("[a.]{0,62}a");
    }

    private static JobPlan plan(String name, String job) {
        return new JobPlan(new JobSinkConfig(name, "uid", json(job)), new SinkPod("team", "pod", "pod-uid"));
    }
}
