package dev.pinion.broker.jetstream;

import dev.pinion.broker.Trouble;
import dev.pinion.crds.broker.Limits;
import dev.pinion.crds.broker.Server;
import dev.pinion.crds.broker.Streams;
import dev.pinion.crds.broker.TopicConfig;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.api.AckPolicy;
import io.nats.client.api.ConsumerConfiguration;
import io.nats.client.api.DeliverPolicy;
import io.nats.client.api.DiscardPolicy;
import io.nats.client.api.RetentionPolicy;
import io.nats.client.api.StorageType;
import io.nats.client.api.StreamConfiguration;
import io.nats.client.api.StreamInfo;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Makes the streams of a bus and of its topics, and keeps their limits current. It blocks. */
record StreamSetup(String namespace, Server server, Limits limits) {
    private static final int STREAM_NOT_FOUND = 10059;
    private static final String OWNER = "pinion.dev/namespace";
    private static final Duration KEY_MEMORY = Duration.ofMinutes(2);

    boolean declareBus(JetStreamManagement management, String bus) throws IOException, JetStreamApiException {
        for (var part : Streams.Part.values()) {
            var stream = expiring(part.stream(namespace, bus), part.subjects(namespace, bus) + "*");
            if (part == Streams.Part.QUEUES) {
                stream.retentionPolicy(RetentionPolicy.WorkQueue)
                        .maxBytes(limits.maxBytes())
                        .maxAge(Duration.ZERO);
            }
            declare(
                    management,
                    stream.discardPolicy(part == Streams.Part.HISTORY ? DiscardPolicy.Old : DiscardPolicy.New)
                            .build());
        }
        return true;
    }

    /** Returns the name of the topic's stream, which may be one that somebody else made. */
    String declareTopic(JetStreamManagement management, String topic, boolean ownOnly)
            throws IOException, JetStreamApiException {
        if (!Streams.isTopic(topic)) {
            throw Trouble.stuck(
                    "TopicInvalid",
                    "\"" + topic
                            + "\" cannot be a topic: write letters, digits, '-', '_' and '.', and do not begin with \""
                            + Streams.SUBJECT_PREFIX + "\".");
        }
        var existing = management.getStreamNames(topic);
        if (existing.isEmpty()) {
            return management
                    .addStream(expiring(Streams.ofTopic(topic), topic).build())
                    .getConfiguration()
                    .getName();
        }
        var metadata =
                management.getStreamInfo(existing.get(0)).getConfiguration().getMetadata();
        if (ownOnly && (metadata == null || !namespace.equals(metadata.get(OWNER)))) {
            throw Trouble.stuck(
                    "TopicTaken",
                    "The topic " + topic
                            + " belongs to another namespace. Choose another, or have the ClusterEventBus shared.");
        }
        return existing.get(0);
    }

    /** Dapr makes a push consumer, and takes one that exists only if it has the settings of its Component. */
    boolean declareReader(JetStreamManagement management, String stream, String topic, TopicConfig.Reader reader)
            throws IOException, JetStreamApiException {
        var consumer = management.getConsumerNames(stream).contains(reader.name())
                ? ConsumerConfiguration.builder(
                        management.getConsumerInfo(stream, reader.name()).getConsumerConfiguration())
                : ConsumerConfiguration.builder()
                        .durable(reader.name())
                        .deliverGroup(reader.name())
                        .deliverSubject(Streams.SUBJECT_PREFIX + "_dapr." + Streams.escape(topic) + "." + reader.name())
                        .filterSubject(topic)
                        .ackPolicy(AckPolicy.Explicit);
        management.addOrUpdateConsumer(
                stream,
                consumer.deliverPolicy(reader.onlyNew() ? DeliverPolicy.New : DeliverPolicy.All)
                        .ackWait(reader.ackWaitMillis())
                        .maxAckPending(reader.maxInFlight())
                        .build());
        return true;
    }

    private StreamConfiguration.Builder expiring(String name, String subjects) {
        var maxAge = Duration.ofMillis(limits.maxAgeMillis());
        return StreamConfiguration.builder()
                .name(name)
                .subjects(subjects)
                .storageType(StorageType.File)
                .replicas(server.replicas())
                .metadata(Map.of(OWNER, namespace))
                .maxBytes(limits.maxBytes() / 4)
                .maxAge(maxAge)
                .duplicateWindow(maxAge.isZero() || maxAge.compareTo(KEY_MEMORY) > 0 ? KEY_MEMORY : maxAge);
    }

    private static void declare(JetStreamManagement management, StreamConfiguration wanted)
            throws IOException, JetStreamApiException {
        StreamInfo found;
        try {
            found = management.getStreamInfo(wanted.getName());
        } catch (JetStreamApiException e) {
            if (e.getApiErrorCode() != STREAM_NOT_FOUND) {
                throw e;
            }
            management.addStream(wanted);
            return;
        }
        // The server would drop the oldest events to fit a lower limit, so that waits until they have gone.
        boolean fits = wanted.getDiscardPolicy() == DiscardPolicy.Old
                || found.getStreamState().getByteCount() <= wanted.getMaxBytes() / 2
                || found.getConfiguration().getMaxBytes() <= wanted.getMaxBytes();
        if (fits && !settings(found.getConfiguration()).equals(settings(wanted))) {
            management.updateStream(wanted);
        }
    }

    private static List<Object> settings(StreamConfiguration stream) {
        return List.of(stream.getMaxBytes(), stream.getMaxAge(), stream.getReplicas());
    }
}
