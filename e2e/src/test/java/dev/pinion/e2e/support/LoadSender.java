package dev.pinion.e2e.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The half of {@link SteadyLoad} that runs in the node. It answers each line of its input with a {@link SteadyLoad.Tally}. */
public final class LoadSender {
    private final AtomicInteger answered = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private final AtomicInteger stored = new AtomicInteger();
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();

    /** Takes the gateway's address, the function's host, and the bus's URL. */
    public static void main(String[] arguments) {
        var sender = new LoadSender();
        for (int i = 0; i < SteadyLoad.CALLERS; i++) {
            sender.keepSending(
                    sender.answered,
                    () -> HttpRequest.newBuilder(URI.create("http://" + arguments[0] + "/?sleep=100"))
                            .header("Host", arguments[1]));
        }
        sender.keepSending(
                sender.stored,
                () -> HttpRequest.newBuilder(URI.create(arguments[2]))
                        .headers(
                                "ce-specversion",
                                "1.0",
                                "ce-source",
                                "load",
                                "ce-type",
                                "numbered",
                                "ce-id",
                                Integer.toString(sender.stored.get())));
        new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .forEach(line -> System.out.println(Json.canonical(new SteadyLoad.Tally(
                        sender.answered.get(),
                        sender.refused.get(),
                        sender.stored.get(),
                        List.copyOf(sender.failures)))));
        System.exit(0);
    }

    private void keepSending(AtomicInteger successes, Supplier<HttpRequest.Builder> next) {
        var client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        // A POST, since the client would quietly repeat a GET.
        var unused = Executors.newSingleThreadScheduledExecutor()
                .scheduleAtFixedRate(
                        () -> send(
                                client,
                                next.get()
                                        .timeout(Duration.ofSeconds(30))
                                        .POST(HttpRequest.BodyPublishers.ofString("x"))
                                        .build(),
                                successes),
                        0,
                        100,
                        TimeUnit.MILLISECONDS);
    }

    private void send(HttpClient client, HttpRequest request, AtomicInteger successes) {
        try {
            var response = client.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() / 100 == 2) {
                successes.incrementAndGet();
            } else {
                failures.add(Instant.now() + " " + request.uri() + " " + response.statusCode() + " " + response.body());
            }
        } catch (ConnectException e) {
            refused.incrementAndGet();
        } catch (IOException | InterruptedException e) {
            failures.add(Instant.now() + " " + request.uri() + " " + e);
        }
    }
}
