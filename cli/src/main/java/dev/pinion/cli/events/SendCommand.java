package dev.pinion.cli.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.HeaderText;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.source.Payloads;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.broker.Brokers;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "send", description = "Send one event, and print its id once it is stored.")
final class SendCommand extends BusCommand {
    @Option(names = "--type", description = "Default: dev.pinion.manual.")
    private String type = "dev.pinion.manual";

    @Option(names = "--source", description = "Default: pinion-cli.")
    private String source = "pinion-cli";

    @Option(names = "--id", description = "Default: a random one.")
    private String id = UUID.randomUUID().toString();

    @Option(
            names = {"-a", "--attribute"},
            paramLabel = "NAME=VALUE",
            description = "Another attribute, such as subject=order-1. Repeatable.")
    private Map<String, String> attributes = new LinkedHashMap<>();

    @Option(
            names = {"-d", "--data"},
            paramLabel = "TEXT|@FILE|@-",
            description = "The data.")
    private String data = "";

    @Option(names = "--content-type", description = "Default: a guess between JSON, text and bytes.")
    private @Nullable String contentType;

    @Option(
            names = "--as",
            paramLabel = "EVENTSOURCE/EVENT",
            description = "Let it count as that source's event, for Triggers with inputs.")
    private @Nullable String origin;

    @Override
    void run(BusConsole console) throws InterruptedException {
        var event = event();
        var request = HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofByteArray(event.data()));
        var headers = MultiMap.caseInsensitiveMultiMap();
        HttpBinding.write(event, headers);
        headers.forEach(request::header);
        if (origin != null) {
            if (!origin.matches("[^/]+/.+")) {
                throw new Failure(
                        "--as " + origin + " names no event",
                        "Write the EventSource, a slash and the name of its event.");
            }
            request.header(Brokers.ORIGIN_HEADER, HeaderText.encode(console.namespace() + "/" + origin));
        }
        console.send("", request);
        print(event.attributes(), event::id);
    }

    private Event event() {
        var event =
                Event.of(id, source, type, data()).with("time", Instant.now().toString());
        for (var attribute : attributes.entrySet()) {
            event = event.with(attribute.getKey(), attribute.getValue());
        }
        try {
            return (contentType == null ? Payloads.typed(event, null) : event.with(Event.CONTENT_TYPE, contentType))
                    .valid()
                    .storable();
        } catch (Refusal e) {
            throw new Failure("The event cannot be sent: " + e.getMessage(), "Mend that, and try again.");
        }
    }

    private byte[] data() {
        if (!data.startsWith("@")) {
            return data.getBytes(UTF_8);
        }
        try (var in = data.equals("@-") ? System.in : Files.newInputStream(Path.of(data.substring(1)))) {
            return in.readNBytes(Event.MAX_DATA + 1);
        } catch (IOException | InvalidPathException e) {
            throw new Failure("Cannot read " + data.substring(1), "Check that it is a file, and that you may read it.");
        }
    }
}
