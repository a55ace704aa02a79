package dev.pinion.broker.jobs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.Trouble;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.http.HttpRequest;
import io.fabric8.kubernetes.client.utils.URLUtils;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/**
 * The calls that a JobSink makes. They block, and throw a {@link Refusal} with the server's message. They pass plain JSON,
 * since loading the client's models would hold up the start.
 */
final class ApiServer {
    private static final String JSON = "application/json";
    private static final int LIMIT_SECONDS = 10;
    private static final int NOT_FOUND = 404;
    private static final int CONFLICT = 409;
    private static final int NONE = 0;

    private final KubernetesClient client;
    private final String jobs;
    private final String secrets;

    ApiServer(KubernetesClient client, String namespace) {
        this.client = client;
        var server = client.getMasterUrl().toString();
        jobs = URLUtils.join(server, "apis/batch/v1/namespaces", namespace, "jobs");
        secrets = URLUtils.join(server, "api/v1/namespaces", namespace, "secrets");
    }

    /** Empty if there is one of its name. */
    Optional<JsonNode> createJob(JsonNode job) {
        return call("create the Job", to(jobs).post(JSON, job.toString()), CONFLICT);
    }

    /** One of its name counts as made. */
    void createSecret(JsonNode secret) {
        call("create the event's Secret", to(secrets).post(JSON, secret.toString()), CONFLICT);
    }

    Optional<JsonNode> job(String name) {
        return call("read the Job", to(jobs + "/" + name), NOT_FOUND);
    }

    List<JsonNode> jobsWith(String label, String value) {
        return call("list Jobs", to(jobs + "?labelSelector=" + label + "%3D" + value), NONE).stream()
                .flatMap(list -> list.path("items").valueStream())
                .toList();
    }

    void patchJob(String name, JsonNode patch) {
        call("patch the Job", to(jobs + "/" + name).patch("application/merge-patch+json", patch.toString()), NONE);
    }

    /** Fails if the Job has changed since it was read. */
    void deleteJob(JsonNode job) {
        var metadata = job.path("metadata");
        // By default a Job's pods and its Secret would stay.
        var options = Json.MAPPER.createObjectNode().put("propagationPolicy", "Background");
        options.putObject("preconditions")
                .put("uid", metadata.path("uid").asText())
                .put("resourceVersion", metadata.path("resourceVersion").asText());
        call(
                "delete a pending Job",
                to(jobs + "/" + metadata.path("name").asText()).delete(JSON, options.toString()),
                NOT_FOUND);
    }

    private HttpRequest.Builder to(String url) {
        return client.getHttpClient().newHttpRequestBuilder().uri(url).timeout(LIMIT_SECONDS, TimeUnit.SECONDS);
    }

    private Optional<JsonNode> call(String purpose, HttpRequest.Builder request, int harmless) {
        try {
            var response = client.getHttpClient()
                    .sendAsync(request.build(), String.class)
                    .join();
            if (response.code() == harmless) {
                return Optional.empty();
            }
            if (!response.isSuccessful()) {
                throw failed(purpose, message(response.code(), String.valueOf(response.body())));
            }
            return Optional.of(Json.MAPPER.readTree(response.body()));
        } catch (CompletionException | JsonProcessingException e) {
            throw failed(purpose, Trouble.describe(e));
        }
    }

    private static String message(int status, String body) {
        try {
            return Json.MAPPER.readTree(body).path("message").asText("HTTP " + status);
        } catch (JsonProcessingException e) {
            return "HTTP " + status;
        }
    }

    private static Refusal failed(String purpose, String cause) {
        return new Refusal(500, "cannot " + purpose + ": " + cause);
    }
}
