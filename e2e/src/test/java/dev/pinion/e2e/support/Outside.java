package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Calls from outside the cluster, as if DNS led every host to the gateway. */
public final class Outside {
    private static volatile Caller caller = new Caller();

    private Outside() {}

    /** For when another gateway has taken over, since open connections still lead to the old one. */
    public static void reconnect() {
        caller = new Caller();
    }

    public static HttpRequest.Builder request(String url) {
        var uri = URI.create(url);
        var rest = url.substring(("http://" + uri.getRawAuthority()).length());
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:8080" + rest))
                .header("Host", uri.getRawAuthority())
                .timeout(Duration.ofMinutes(2));
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return caller.send(request);
    }

    public static int status(String url) {
        return send(request(url)).statusCode();
    }

    public static JsonNode echo(HttpRequest.Builder request) {
        return caller.echo(request);
    }

    public static JsonNode echo(String url) {
        return url.startsWith("https:") ? Shell.json(curlTls(url, "--insecure")) : echo(request(url));
    }

    /** A gateway's proxies get a route a moment after its controller has accepted it. */
    public static JsonNode awaitEcho(String url) {
        var answer = new AtomicReference<JsonNode>();
        eventually(() -> answer.set(echo(url)));
        return answer.get();
    }

    public static <T> List<T> inParallel(int count, Supplier<T> call) {
        var calls = Stream.generate(() -> CompletableFuture.supplyAsync(call, task -> new Thread(task).start()))
                .limit(count)
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }

    public static String curlTls(String url, String... options) {
        var command = Stream.of(
                "curl", "-fsS", "--noproxy", "*", "--max-time", "60", "--connect-to", "::127.0.0.1:8443", url);
        return Shell.run(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
