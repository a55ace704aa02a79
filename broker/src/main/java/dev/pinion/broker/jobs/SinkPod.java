package dev.pinion.broker.jobs;

/** The pod in which a JobSink is served. It owns each Job until that has its event. */
public record SinkPod(String namespace, String name, String uid) {}
