package dev.pinion.e2e.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A call that stays in its pod for as long as a test needs, since the end of its body is held back. */
public final class OpenCall {
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final CompletableFuture<JsonNode> answer;

    public OpenCall(String url) {
        var end = BodyPublishers.fromPublisher(
                subscriber -> {
                    var unused =
                            released.thenRun(() -> BodyPublishers.ofString("y").subscribe(subscriber));
                },
                1);
        var request = Outside.request(url)
                .timeout(Duration.ofMinutes(5))
                .POST(BodyPublishers.concat(BodyPublishers.ofString("x"), end));
        answer = CompletableFuture.supplyAsync(() -> new Caller().echo(request), task -> new Thread(task).start());
    }

    /** Sends the rest, and waits for the answer. */
    public JsonNode finish() {
        released.complete(null);
        return answer.join();
    }
}
