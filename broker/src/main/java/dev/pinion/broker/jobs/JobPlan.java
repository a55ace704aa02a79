package dev.pinion.broker.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.Labels;
import dev.pinion.crds.broker.JobSinkConfig;
import java.util.Optional;
import java.util.Set;

/** What is written for an event, as pure functions. They work on JSON, so that a field we do not know passes too. */
record JobPlan(JobSinkConfig sink, SinkPod pod) {
    /** On a Job that may still lack its Secret, with the UID of the pod that made it. */
    static final String PENDING_LABEL = "pinion.dev/pending";

    private static final String NAME_LABEL = "sinks.knative.dev/job-sink-name";
    private static final String ID_LABEL = "sinks.knative.dev/job-sink-id";
    private static final String VOLUME = "jobsink-event";
    private static final String PATH_VARIABLE = "K_EVENT_PATH";
    private static final String MODE_VARIABLE = "K_EXECUTION_MODE";

    /** With the hash, it leaves room for the index that an Indexed Job adds to its pods' host names. */
    private static final int NAME_CHARACTERS = 24;

    private static final int LABEL_CHARACTERS = 63;

    String jobName(EventKey key) {
        return cut(sink.name().replace('.', '-'), NAME_CHARACTERS) + "-" + hash(key);
    }

    /**
     * The Job while it is pending.
     *
     * @param nonce gives its Secret a name of its own. That of an earlier Job for the same event may still be there, about
     *     to be collected, and would be mistaken for this one's
     */
    ObjectNode job(EventKey key, String nonce) {
        var job = object().put("apiVersion", "batch/v1").put("kind", "Job");
        var metadata = metadata(job, jobName(key), owner("v1", "Pod", pod.name(), pod.uid()));
        metadata.set("annotations", copy(sink.job().at("/metadata/annotations")));
        var labels = copy(sink.job().at("/metadata/labels"));
        labels.remove(Labels.MANAGED); // The operator would cache the Job, and take it for one of its own.
        metadata.set("labels", label(labels, key).put(PENDING_LABEL, pod.uid()));
        job.set("spec", copy(sink.job().path("spec")));

        var podSpec = job.withObject("/spec/template/spec");
        var volumes = without(podSpec.path("volumes"), Set.of(VOLUME));
        volumes.addObject().put("name", VOLUME).putObject("secret").put("secretName", jobName(key) + "-" + nonce);
        podSpec.set("volumes", volumes);
        podSpec.path("initContainers").forEach(container -> giveEvent((ObjectNode) container));
        podSpec.path("containers").forEach(container -> giveEvent((ObjectNode) container));
        return job;
    }

    /** For the Job as the API server has it, which another pod may have made. */
    ObjectNode secret(EventKey key, JsonNode job, byte[] event) {
        var secret = object().put("apiVersion", "v1").put("kind", "Secret").put("immutable", true);
        var name = named(job.at("/spec/template/spec/volumes"), VOLUME)
                .orElseThrow()
                .at("/secret/secretName")
                .asText();
        metadata(secret, name, owner("batch/v1", "Job", jobName(key), uid(job))).set("labels", label(object(), key));
        secret.putObject("data").put("event", event);
        return secret;
    }

    /** The merge patch that ends the pending. By the UID it fails on a Job that was made anew meanwhile. */
    ObjectNode handover(JsonNode job) {
        var patch = object();
        var metadata = patch.putObject("metadata").put("uid", uid(job));
        metadata.putObject("labels").putNull(PENDING_LABEL);
        metadata.putArray("ownerReferences")
                .add(owner("sinks.knative.dev/v1alpha1", "JobSink", sink.name(), sink.uid())
                        .put("controller", true));
        return patch;
    }

    /** With the UID, a JobSink that is made again does not count on Jobs that are about to go with the old one. */
    private String hash(EventKey key) {
        return DaprTokens.hash(sink.uid() + ":" + key.source().length() + ":" + key.source() + key.id())
                .substring(0, 32);
    }

    private ObjectNode label(ObjectNode labels, EventKey key) {
        return labels.put(NAME_LABEL, cut(sink.name(), LABEL_CHARACTERS)).put(ID_LABEL, hash(key));
    }

    private ObjectNode metadata(ObjectNode of, String name, ObjectNode owner) {
        var metadata = of.putObject("metadata").put("name", name).put("namespace", pod.namespace());
        metadata.putArray("ownerReferences").add(owner);
        return metadata;
    }

    private static void giveEvent(ObjectNode container) {
        var mounts = without(container.path("volumeMounts"), Set.of());
        var mount = named(mounts, VOLUME)
                .orElseGet(() -> mounts.addObject()
                        .put("name", VOLUME)
                        .put("mountPath", "/etc/" + VOLUME)
                        .put("readOnly", true));
        container.set("volumeMounts", mounts);
        // They come first, so that the user's own can refer to them.
        var own = without(container.path("env"), Set.of(PATH_VARIABLE, MODE_VARIABLE));
        container
                .putArray("env")
                .add(object().put("name", PATH_VARIABLE)
                        .put("value", mount.path("mountPath").asText()))
                .add(object().put("name", MODE_VARIABLE).put("value", "batch"))
                .addAll(own);
    }

    private static ObjectNode owner(String apiVersion, String kind, String name, String uid) {
        return object().put("apiVersion", apiVersion)
                .put("kind", kind)
                .put("name", name)
                .put("uid", uid);
    }

    private static String uid(JsonNode job) {
        return job.at("/metadata/uid").asText();
    }

    private static Optional<JsonNode> named(JsonNode list, String name) {
        return list.valueStream()
                .filter(item -> item.path("name").asText().equals(name))
                .findFirst();
    }

    private static ArrayNode without(JsonNode list, Set<String> names) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(list.valueStream()
                        .filter(item -> !names.contains(item.path("name").asText()))
                        .toList());
    }

    private static String cut(String name, int length) {
        return name.substring(0, Math.min(name.length(), length)).replaceFirst("[-.]+$", "");
    }

    private static ObjectNode copy(JsonNode node) {
        return node instanceof ObjectNode given ? given.deepCopy() : object();
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
