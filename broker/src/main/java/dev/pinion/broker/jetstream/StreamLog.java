package dev.pinion.broker.jetstream;

import static java.util.Objects.requireNonNull;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.store.Log;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.Streams;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.api.MessageInfo;
import io.vertx.core.Future;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class StreamLog implements Log {
    private static final int MESSAGE_NOT_FOUND = 10037;
    private static final int PAGE = 100;
    private static final int PAGE_BYTES = 1 << 20;

    private final Link link;
    private final String stream;
    private final String subjects;

    StreamLog(Link link, Streams.Part part, BusConfig bus) {
        this.link = link;
        stream = part.stream(bus.namespace(), bus.name());
        subjects = part.subjects(bus.namespace(), bus.name());
    }

    @Override
    public Future<Void> append(String label, Event event, Map<String, String> notes, @Nullable String key) {
        return link.publish(subjects + Streams.escape(label), Messages.headers(event, notes, key), event.data());
    }

    @Override
    public void offer(String label, Event event) {
        link.offer(subjects + Streams.escape(label), Messages.headers(event, Map.of(), null), event.data());
    }

    @Override
    public Future<List<Entry>> after(long number) {
        return link.ask(management -> {
            var page = new ArrayList<Entry>();
            int bytes = 0;
            for (var entry = next(management, number);
                    entry.isPresent();
                    entry = next(management, entry.get().number())) {
                page.add(entry.get());
                bytes += entry.get().event().data().length;
                if (page.size() == PAGE || bytes > PAGE_BYTES) {
                    break;
                }
            }
            return page;
        });
    }

    @Override
    public Future<Optional<Entry>> get(long number) {
        return link.ask(management -> find(management, it -> it.getMessage(stream, number)));
    }

    @Override
    public Future<Optional<Instant>> timeOfLast(String label) {
        return link.ask(management -> find(
                        management, it -> it.getLastMessage(stream, subjects + Streams.escape(label)))
                .map(Entry::time));
    }

    /** By halving, since only NATS 2.11 and later can look up a time. */
    @Override
    public Future<Long> before(Instant time) {
        return link.ask(management -> {
            long low = 0;
            long high = management.getStreamInfo(stream).getStreamState().getLastSequence();
            while (low < high) {
                long middle = low + (high - low) / 2;
                if (next(management, middle)
                        .filter(entry -> entry.time().isBefore(time))
                        .isPresent()) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        });
    }

    @Override
    public Future<Long> lastNumber() {
        return link.ask(
                management -> management.getStreamInfo(stream).getStreamState().getLastSequence());
    }

    @Override
    public Future<Void> remove(long number) {
        return link.ask(management -> management.deleteMessage(stream, number, false))
                .mapEmpty();
    }

    private Optional<Entry> next(JetStreamManagement management, long after) throws IOException, JetStreamApiException {
        return find(management, it -> it.getNextMessage(stream, after + 1, subjects + "*"));
    }

    private Optional<Entry> find(JetStreamManagement management, Link.Request<MessageInfo> request)
            throws IOException, JetStreamApiException {
        try {
            var message = request.send(management);
            return Optional.of(new Entry(
                    message.getSeq(),
                    requireNonNull(message.getTime()).toInstant(),
                    Streams.unescape(requireNonNull(message.getSubject()).substring(subjects.length())),
                    Messages.event(message.getHeaders(), message.getData()),
                    Messages.notes(message.getHeaders())));
        } catch (JetStreamApiException e) {
            if (e.getApiErrorCode() == MESSAGE_NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
