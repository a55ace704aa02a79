package dev.pinion.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** A client that shares no connection with any other. Calls made one after another keep to one connection. */
public final class Caller {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("No answer to " + request.build().headers().map() + " " + request.build(), e);
        }
    }

    public JsonNode echo(HttpRequest.Builder request) {
        var response = send(request);
        assertThat(response.statusCode())
                .as("%s: %s", request.build().headers().map(), response.body())
                .isEqualTo(200);
        return Shell.json(response.body());
    }
}
