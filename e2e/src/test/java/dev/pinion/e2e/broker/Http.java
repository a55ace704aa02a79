package dev.pinion.e2e.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;

final class Http {
    static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private Http() {}

    static HttpRequest post(String url, byte[] body, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofMinutes(1))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request.build();
    }

    /** In binary mode, of the type t unless a header says otherwise. */
    static HttpRequest event(String url, Object id, String data, String... headers) {
        var required = Stream.of(
                "ce-specversion",
                "1.0",
                "ce-id",
                id.toString(),
                "ce-source",
                "/test",
                "ce-type",
                "t",
                "content-type",
                "application/json");
        return post(
                url,
                data.getBytes(UTF_8),
                Stream.concat(required, Stream.of(headers)).toArray(String[]::new));
    }

    static HttpResponse<String> send(HttpRequest request) {
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    static HttpResponse<String> get(String url) {
        return send(HttpRequest.newBuilder(URI.create(url)).build());
    }

    /** The status and the body, to be asserted together. */
    static String answerTo(HttpRequest request) {
        var answer = send(request);
        return (answer.statusCode() + " " + answer.body()).strip();
    }
}
