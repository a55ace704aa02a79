package dev.pinion.cli.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Tunnel;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Brokers;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Requests to a bus, through a forwarded port of a broker's pod. */
final class BusConsole implements AutoCloseable {
    /** A number in an event's data is shown as it was written. */
    private static final ObjectMapper READER = Json.MAPPER
            .copy()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    private final KubernetesClient client;
    private final Pod broker;
    private final String bus;
    private final HttpClient http = Tunnel.httpClient();
    private @Nullable Tunnel tunnel;

    BusConsole(KubernetesClient client, Pod broker, String bus) {
        this.client = client;
        this.broker = broker;
        this.bus = bus;
    }

    String namespace() {
        return client.getNamespace();
    }

    <T> T get(String path, Class<T> type) throws InterruptedException {
        try {
            return READER.readValue(send(path, HttpRequest.newBuilder()), type);
        } catch (JsonProcessingException e) {
            throw new Failure(
                    "The broker's answer cannot be read", "Use the command of the release that is installed.");
        }
    }

    /** A tunnel carries one connection, which the client keeps open from one request to the next. */
    String send(String path, HttpRequest.Builder request) throws InterruptedException {
        try {
            if (tunnel == null) {
                tunnel = new Tunnel(client, broker, Brokers.CONSOLE_PORT);
            }
            var answer = http.send(
                    request.uri(URI.create("http://" + tunnel.address() + Brokers.busPath(bus) + path))
                            .build(),
                    HttpResponse.BodyHandlers.ofString(UTF_8));
            if (answer.statusCode() / 100 != 2) {
                throw new Failure(
                        "The broker answers " + answer.statusCode() + ": " + answer.body(),
                        answer.statusCode() >= 500
                                ? "See kubectl describe eventbus " + bus + "."
                                : "Mend that, and try again.");
            }
            return answer.body();
        } catch (IOException e) {
            throw new Failure(
                    "The connection to pod " + broker.getMetadata().getName() + " broke: " + Failure.reason(e),
                    "Try again.");
        }
    }

    @Override
    public void close() {
        try {
            if (tunnel != null) {
                tunnel.close();
            }
        } catch (IOException e) {
            // All that was asked has been answered.
        }
    }
}
