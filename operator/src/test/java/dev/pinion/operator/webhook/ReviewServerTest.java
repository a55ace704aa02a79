package dev.pinion.operator.webhook;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinion.crds.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReviewServerTest {
    private static final String REVIEW = """
            {"request": {"uid": "1", "desiredAPIVersion": "core.openfunction.io/%s", "objects": [
              {"apiVersion": "core.openfunction.io/v1beta1", "kind": "Function", "spec": {"port": 1, "serving": {}}},
              {"apiVersion": "core.openfunction.io/v1beta1", "kind": "Function"}]}}""";

    private final Identity identity = Identities.ofLocalhost();
    private final ReviewServer server = new ReviewServer("127.0.0.1", 0);
    private final int port = server.serve(identity);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void convertsEachObjectEvenAPartialOne() throws Exception {
        var response = Json.MAPPER
                .readTree(post(trusting(identity), REVIEW.formatted("v1beta2")).body())
                .get("response");

        assertThat(response.get("uid").asText()).isEqualTo("1");
        assertThat(response.findValuesAsText("apiVersion")).hasSize(2).containsOnly("core.openfunction.io/v1beta2");
        assertThat(response.at("/convertedObjects/0/spec/serving/triggers/http/port")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aNewCertificateServesNewConnectionsAndBreaksNoOldOne() throws Exception {
        var connected = trusting(identity);
        post(connected, REVIEW.formatted("v1beta2"));
        var successor = Identities.ofLocalhost();
        server.serve(successor);

        assertThat(post(connected, REVIEW.formatted("v1beta2")).body()).contains("Success");
        assertThat(post(trusting(successor), REVIEW.formatted("v1beta2")).body())
                .contains("Success");
        assertThatThrownBy(() -> post(trusting(identity), "{}")).isInstanceOf(IOException.class);
    }

    @Test
    void beforeItLeavesItHasEachCallerEndItsConnection() throws Exception {
        var client = trusting(identity);
        assertThat(post(client, REVIEW.formatted("v1beta2")).headers().firstValue("Connection"))
                .isEmpty();

        server.announceLeaving();
        var answer = post(client, REVIEW.formatted("v1beta2"));
        assertThat(answer.body()).contains("Success");
        assertThat(answer.headers().firstValue("Connection")).hasValue("close");
    }

    @Test
    void saysWhatIsWrongWithARequest() throws Exception {
        var client = trusting(identity);

        assertThat(post(client, REVIEW.formatted("v1alpha1")).body()).contains("Failure", "only between");
        assertThat(post(client, "{").statusCode()).isEqualTo(400);
        assertThat(post(client, " ".repeat(ReviewServer.MAX_BYTES + 1)).statusCode())
                .isEqualTo(413);
    }

    @Test
    void aBodyThatStallsHoldsUpNoOther() throws Exception {
        var client = trusting(identity);
        try (var stalled = client.sslContext().getSocketFactory().createSocket("127.0.0.1", port)) {
            stalled.setSoTimeout(20_000);
            var head = "POST /convert HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + ReviewServer.MAX_BYTES
                    + "\r\n\r\n";
            stalled.getOutputStream().write((head + " ".repeat(ReviewServer.MAX_BYTES - 1)).getBytes(US_ASCII));

            assertThat(post(client, REVIEW.formatted("v1beta2") + " ".repeat(ReviewServer.MAX_BYTES / 2))
                            .body())
                    .contains("Success");
            assertThat(new String(stalled.getInputStream().readNBytes(12), US_ASCII))
                    .isEqualTo("HTTP/1.1 429");
        }
    }

    private HttpResponse<String> post(HttpClient client, String body) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create("https://localhost:" + port + "/convert"))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpClient trusting(Identity identity) throws Exception {
        var certificate = Identities.certificateOf(identity);
        var store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry("webhook", certificate);
        var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        var tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .sslContext(tls)
                .build();
    }
}
