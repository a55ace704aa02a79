package dev.pinion.broker.source;

import dev.pinion.broker.Loop;
import dev.pinion.broker.Parts;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Event;
import dev.pinion.crds.broker.Health;
import dev.pinion.crds.broker.SourceConfig;
import dev.pinion.crds.events.Kafka;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a batch, waits until its events are out, and only then commits. The client blocks, so it has a thread of its own. */
final class KafkaSource {
    private static final Logger log = LoggerFactory.getLogger(KafkaSource.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration CHECK_EVERY = Duration.ofSeconds(15);

    private final Loop loop;
    private final Kafka kafka;
    private final Outlet outlet;
    private final Map<String, Object> settings;
    private final List<String> topics;
    private final CompletableFuture<Void> stop = new CompletableFuture<>();
    private boolean fromBeginning;
    private Map<TopicPartition, OffsetAndMetadata> uncommittedStart = Map.of();

    KafkaSource(Loop loop, SourceConfig config, Kafka kafka, Outlet outlet) {
        this.loop = loop;
        this.kafka = kafka;
        this.outlet = outlet;
        settings = KafkaSettings.of(config, kafka);
        topics = Payloads.list(kafka.topic());
        fromBeginning = "earliest".equals(kafka.initialOffset());
        if (topics.isEmpty()) {
            throw new IllegalArgumentException("write the topic to read");
        }
    }

    Parts.Part start() {
        var ended = new CompletableFuture<Void>();
        var thread = new Thread(
                () -> {
                    try {
                        readUntilStopped();
                    } finally {
                        ended.complete(null);
                    }
                },
                "kafka " + kafka.consumerGroup());
        thread.setDaemon(true);
        thread.start();
        return () -> {
            stop.complete(null);
            return loop.adopt(ended);
        };
    }

    private void readUntilStopped() {
        while (!stop.isDone()) {
            try (var consumer =
                    new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
                read(consumer);
            } catch (RuntimeException e) {
                report(explain(e));
                await(stop, Duration.ofSeconds(2));
            }
        }
    }

    private void read(KafkaConsumer<byte[], byte[]> consumer) {
        var partitions = partitions(consumer);
        commitStart(consumer, partitions);
        var member = new Member(consumer);
        consumer.subscribe(topics, member);
        report(Health.WELL);
        for (var checked = Instant.now(); !stop.isDone(); ) {
            member.forward(consumer.poll(POLL));
            // The client waits for a lost server in silence.
            if (checked.plus(CHECK_EVERY).isBefore(Instant.now())) {
                consumer.endOffsets(partitions, TIMEOUT);
                checked = Instant.now();
            }
        }
    }

    private Set<TopicPartition> partitions(KafkaConsumer<byte[], byte[]> consumer) {
        var partitions = new HashSet<TopicPartition>();
        for (var topic : topics) {
            var found = consumer.partitionsFor(topic, TIMEOUT);
            if (found.isEmpty()) {
                fromBeginning |= topics.size() == 1; // All that it will hold is later than this source.
                throw Trouble.failing("TopicNotFound", "Kafka at " + kafka.brokers() + " has no topic " + topic + ".");
            }
            found.forEach(partition -> partitions.add(new TopicPartition(topic, partition.partition())));
        }
        return partitions;
    }

    /** Otherwise a new group would skip what came between Ready and its first commit, if it restarted then. */
    private void commitStart(KafkaConsumer<byte[], byte[]> consumer, Set<TopicPartition> partitions) {
        var committed = consumer.committed(partitions, TIMEOUT);
        var known = partitions.stream()
                .filter(partition -> committed.get(partition) != null)
                .map(TopicPartition::topic)
                .collect(Collectors.toSet());
        var fresh = partitions.stream()
                .filter(partition -> !fromBeginning && !known.contains(partition.topic()))
                .toList();
        if (fresh.isEmpty()) {
            return;
        }
        var ends = consumer.endOffsets(fresh, TIMEOUT).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, end -> new OffsetAndMetadata(end.getValue())));
        try {
            consumer.commitSync(ends, TIMEOUT);
        } catch (CommitFailedException | RebalanceInProgressException e) {
            uncommittedStart = ends; // The group has members, and takes commits only from those.
        }
    }

    private Health explain(RuntimeException failure) {
        if (failure instanceof Trouble) {
            return Trouble.healthOf(failure, "");
        }
        if (failure instanceof AuthenticationException || failure instanceof AuthorizationException) {
            return Health.stuck(
                    "SourceUnauthorized", "Kafka at " + kafka.brokers() + " refuses: " + Trouble.describe(failure));
        }
        return Health.failing(
                "SourceUnreachable",
                "Cannot read from Kafka at " + kafka.brokers() + ": "
                        + (failure instanceof TimeoutException ? "no answer in time" : Trouble.describe(failure))
                        + ".");
    }

    private void report(Health health) {
        loop.run(() -> outlet.upstreamIs(health));
    }

    private static boolean await(CompletableFuture<?> future, Duration limit) {
        future.handle((result, failure) -> true)
                .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        return future.isDone();
    }

    /** This pod's part in the group. */
    private final class Member implements ConsumerRebalanceListener {
        private final KafkaConsumer<byte[], byte[]> consumer;
        private final List<ConsumerRecord<byte[], byte[]>> batch = new ArrayList<>();
        private List<CompletableFuture<Void>> sent = List.of();

        Member(KafkaConsumer<byte[], byte[]> consumer) {
            this.consumer = consumer;
        }

        /** It keeps polling, paused, so that a slow sink does not get it thrown out of the group. */
        void forward(ConsumerRecords<byte[], byte[]> records) {
            if (records.isEmpty()) {
                return;
            }
            records.forEach(batch::add);
            var knative = kafka.knativeEvents();
            var events = batch.stream()
                    .map(record ->
                            knative == null ? KafkaEvents.of(record, outlet) : KnativeKafkaEvents.of(record, knative))
                    .toList();
            sent = loop.call(() -> Future.succeededFuture(send(events).stream()
                            .map(result -> result.toCompletionStage().toCompletableFuture())
                            .toList()))
                    .join();
            while (!await(allSent(), POLL)) {
                consumer.pause(consumer.assignment());
                consumer.poll(Duration.ZERO);
            }
            commitSent();
            skipBatch();
            batch.clear();
            consumer.resume(consumer.paused());
        }

        /** Knative's source keeps the order of a partition, whatever the keys. */
        private List<Future<Void>> send(List<Event> events) {
            return kafka.knativeEvents() == null
                    ? Lanes.send(outlet, events)
                    : Lanes.send(
                            outlet,
                            events,
                            i -> Objects.hash(batch.get(i).topic(), batch.get(i).partition()));
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            await(allSent(), TIMEOUT);
            commitSent();
        }

        @Override
        public void onPartitionsLost(Collection<TopicPartition> partitions) {
            // They are another's now, and so is their offset.
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            if (!batch.isEmpty()) {
                consumer.pause(partitions);
            }
            var starting =
                    partitions.stream().filter(uncommittedStart::containsKey).collect(Collectors.toSet());
            var committed = consumer.committed(starting, TIMEOUT);
            starting.removeIf(partition -> committed.get(partition) != null);
            var start = new HashMap<>(uncommittedStart);
            start.keySet().retainAll(starting);
            start.forEach(consumer::seek);
            commit(start);
        }

        /** A partition that was taken away and given back stands at the last commit before that. */
        private void skipBatch() {
            var ends = new HashMap<TopicPartition, Long>();
            batch.forEach(
                    record -> ends.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1));
            ends.keySet().retainAll(consumer.assignment());
            ends.forEach((partition, end) -> {
                if (consumer.position(partition, TIMEOUT) < end) {
                    consumer.seek(partition, end);
                }
            });
        }

        private CompletableFuture<Void> allSent() {
            return CompletableFuture.allOf(sent.toArray(CompletableFuture[]::new));
        }

        /** For each partition, up to its first event that is not out. */
        private void commitSent() {
            var offsets = new HashMap<TopicPartition, OffsetAndMetadata>();
            var open = new HashSet<>(consumer.assignment());
            for (int i = 0; i < batch.size(); i++) {
                var partition =
                        new TopicPartition(batch.get(i).topic(), batch.get(i).partition());
                if (!sent.get(i).isDone() || sent.get(i).isCompletedExceptionally()) {
                    open.remove(partition);
                } else if (open.contains(partition)) {
                    offsets.put(partition, new OffsetAndMetadata(batch.get(i).offset() + 1));
                }
            }
            commit(offsets);
        }

        private void commit(Map<TopicPartition, OffsetAndMetadata> offsets) {
            try {
                consumer.commitSync(offsets, TIMEOUT);
            } catch (CommitFailedException | RebalanceInProgressException e) {
                log.info("Group {} is changing, so some events will come again", kafka.consumerGroup());
            }
        }
    }
}
