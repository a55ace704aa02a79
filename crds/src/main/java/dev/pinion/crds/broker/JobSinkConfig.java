package dev.pinion.crds.broker;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * All that the pod of a JobSink knows of it.
 *
 * @param job the {@code metadata}, of which labels and annotations count, and the {@code spec} of each Job
 */
public record JobSinkConfig(String name, String uid, JsonNode job) {
    /** Has it as JSON. */
    public static final String VARIABLE = "PINION_JOB_SINK";
}
