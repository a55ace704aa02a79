package dev.pinion.broker.jobs;

import static dev.pinion.broker.jobs.FakeApiServer.JOBS;
import static dev.pinion.broker.jobs.FakeApiServer.SECRETS;
import static dev.pinion.broker.jobs.FakeApiServer.json;
import static dev.pinion.broker.jobs.FakeApiServer.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.broker.JobSinkConfig;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class JobSinkTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JobSinkConfig CONFIG = new JobSinkConfig("sink", "sink-uid", json("""
            {"spec": {"template": {"spec": {"containers": [{"name": "main", "image": "bash"}]}}}}"""));

    private final List<JobSink> started = new ArrayList<>();
    private FakeApiServer api;
    private URI sink;

    @BeforeEach
    void startOnePod() throws IOException {
        api = new FakeApiServer();
        sink = start("one");
    }

    @AfterEach
    void stop() {
        started.forEach(each -> each.stop(Duration.ZERO));
        api.close();
    }

    @Test
    void anEventBecomesAJobWithItsSecret() {
        var answer = post(sink, "1").join();

        assertThat(answer.statusCode()).isEqualTo(202);
        assertThat(location(answer)).isEqualTo("/namespaces/team/name/sink/sources/my%2Fcurl/ids/1");
        var secret = secretOfTheOneWholeJob();
        assertThat(secret.path("immutable").asBoolean()).isTrue();
        assertThat(json(new String(
                        Base64.getDecoder().decode(secret.at("/data/event").asText()), UTF_8)))
                .isEqualTo(json("""
                        {"specversion": "1.0", "id": "1", "source": "my/curl", "type": "demo",
                         "datacontenttype": "application/json", "data": {"a": 1}}"""));

        assertThat(post(sink, "2").join().statusCode()).isEqualTo(202);
        assertThat(api.all(JOBS)).hasSize(2);
    }

    @Test
    void twentyCopiesAtTwoPodsGiveOneJob() {
        var pods = List.of(sink, start("two"));
        var answers = IntStream.range(0, 20)
                .mapToObj(copy -> post(pods.get(copy % 2), "1"))
                .toList();

        assertThat(answers).extracting(answer -> answer.join().statusCode()).containsOnly(202);
        secretOfTheOneWholeJob();
        assertThat(api.all(SECRETS)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "a/ids/b", "a+b c?#", ".."})
    void theLocationTellsHowTheJobIsDoing(String id) {
        var location = location(post(sink, id).join());
        assertThat(send("GET", location).statusCode()).isEqualTo(202);

        for (var end : List.of("Complete", "Failed")) {
            api.patch(job(), "{\"status\": {\"conditions\": [{\"type\": \"" + end + "\", \"status\": \"True\"}]}}");
            var answer = send("GET", location);
            assertThat(answer.statusCode()).isEqualTo(end.equals("Complete") ? 200 : 400);
            assertThat(answer.headers().firstValue("Reason")).contains(end);
        }
        api.delete(job());
        assertThat(send("GET", location).statusCode()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({
        "POST jobs, false", "POST jobs, true",
        "POST secrets, false", "POST secrets, true",
        "PATCH jobs, false", "PATCH jobs, true"
    })
    void aCopyAtAnotherPodCompletesWhatFailed(String step, boolean tookEffect) {
        failAt(step, tookEffect);

        assertThat(post(start("two"), "1").join().statusCode()).isEqualTo(202);
        start("one");
        secretOfTheOneWholeJob();
        assertThat(api.all(SECRETS)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"POST jobs, true", "POST secrets, false", "POST secrets, true", "PATCH jobs, false"})
    void aPendingJobGoesWithItsPodOrWhenThatRestarts(String step, boolean tookEffect) {
        failAt(step, tookEffect);
        start("two");
        assertThat(job().at("/metadata/ownerReferences")).isEqualTo(json("""
                [{"apiVersion": "v1", "kind": "Pod", "name": "one", "uid": "one-uid"}]"""));

        var restarted = start("one");
        assertThat(api.all(JOBS)).isEmpty();

        // The first Job's Secret has not been collected yet, and must not be taken for the second's.
        assertThat(post(restarted, "1").join().statusCode()).isEqualTo(202);
        secretOfTheOneWholeJob();
    }

    @Test
    void aPodThatLivesOnDeletesWhatItGaveUp() {
        sink = start("two", Duration.ofMillis(50));
        api.once("DELETE jobs", real -> status(500, "not yet"));
        failAt("POST secrets", false);

        await().until(() -> api.all(JOBS).isEmpty());
    }

    @Test
    void aJobThatIsCompletedJustBeforeItsDeletionStays() {
        failAt("POST secrets", false);
        var other = start("two");
        api.once("DELETE jobs", real -> {
            post(other, "1").join();
            return real.get();
        });
        start("one");

        secretOfTheOneWholeJob();
    }

    @Test
    void anEventWhoseJobIsDeletedMidwayIsNotAccepted() {
        api.once("PATCH jobs", real -> {
            api.delete(job());
            return real.get();
        });

        assertThat(post(sink, "1").join().statusCode()).isEqualTo(500);
    }

    @Test
    void aRefusedJobGivesTheServersMessage() {
        api.once("POST jobs", real -> status(422, "restartPolicy: Required value"));

        assertThat(post(sink, "1").join().body()).isEqualTo("cannot create the Job: restartPolicy: Required value\n");
    }

    @Test
    void itDoesNotStartWithoutItsRights() {
        api.once("GET jobs", real -> status(403, "jobs is forbidden"));

        assertThatThrownBy(() -> start("two")).hasMessage("cannot list Jobs: jobs is forbidden");
    }

    @ParameterizedTest
    @CsvSource({"POST, /", "PUT, /", "GET, /team/sink", "GET, /namespaces/team/name/other/sources/a/ids/b"})
    void whatIsNeitherEventNorLocationIsRefused(String method, String path) {
        assertThat(send(method, path).statusCode()).isEqualTo(400);
    }

    @Test
    void anEventThatFitsNoSecretMakesNoJob() {
        assertThat(post(sink, "1", '"' + "x".repeat(1 << 20) + '"').join().statusCode())
                .isEqualTo(413);
        assertThat(api.all(JOBS)).isEmpty();
    }

    @Test
    void aRequestLineMayHave16Kib() {
        var longest = "/" + "a".repeat((16 << 10) - "GET / HTTP/1.1".length());

        assertThat(send("GET", longest).statusCode()).isEqualTo(400);
        assertThat(send("GET", longest + "a").statusCode()).isEqualTo(414);
    }

    @ParameterizedTest
    @CsvSource({"65000, 400", "65536, 431"})
    void headersMayHave64Kib(int length, int status) {
        var request = HttpRequest.newBuilder(sink).header("Long", "x".repeat(length));

        assertThat(HTTP.sendAsync(request.build(), BodyHandlers.discarding())
                        .join()
                        .statusCode())
                .isEqualTo(status);
    }

    @Test
    void aRequestInFlightIsFinishedAtShutdown() {
        var stopped = new CompletableFuture<Void>();
        var stopping = started.remove(0);
        api.once("POST secrets", real -> {
            new Thread(() -> {
                        stopping.stop(Duration.ofSeconds(30));
                        stopped.complete(null);
                    })
                    .start();
            await().until(() -> !isListening());
            return real.get();
        });

        assertThat(post(sink, "1").join().statusCode()).isEqualTo(202);
        stopped.join();
    }

    private boolean isListening() {
        return HTTP.sendAsync(HttpRequest.newBuilder(sink).build(), BodyHandlers.discarding())
                .handle((answer, failure) -> failure == null)
                .join();
    }

    private void failAt(String step, boolean tookEffect) {
        api.once(step, real -> {
            if (tookEffect) {
                var unused = real.get();
            }
            return status(500, "lost");
        });
        assertThat(post(sink, "1").join().statusCode()).isEqualTo(500);
    }

    private JsonNode secretOfTheOneWholeJob() {
        var job = job();
        assertThat(job.at("/metadata/labels").has(JobPlan.PENDING_LABEL)).isFalse();
        assertThat(job.at("/metadata/ownerReferences")).isEqualTo(json("""
                [{"apiVersion": "sinks.knative.dev/v1alpha1", "kind": "JobSink", "name": "sink", "uid": "sink-uid",
                  "controller": true}]"""));
        var name = job.at("/spec/template/spec/volumes/0/secret/secretName");
        var secret = api.all(SECRETS).stream()
                .filter(each -> each.at("/metadata/name").equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(secret.at("/metadata/ownerReferences/0/uid")).isEqualTo(job.at("/metadata/uid"));
        return secret;
    }

    private JsonNode job() {
        var jobs = api.all(JOBS);
        assertThat(jobs).hasSize(1);
        return jobs.get(0);
    }

    private URI start(String pod) {
        return start(pod, Duration.ofHours(1));
    }

    private URI start(String pod, Duration tidyEvery) {
        var server = new JobSink(api.client, CONFIG, new SinkPod("team", pod, pod + "-uid"));
        started.add(server);
        return URI.create("http://127.0.0.1:" + server.start("127.0.0.1", 0, tidyEvery));
    }

    private HttpResponse<String> send(String method, String path) {
        var request = HttpRequest.newBuilder(URI.create(sink + path)).method(method, BodyPublishers.noBody());
        return HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    private static CompletableFuture<HttpResponse<String>> post(URI pod, String id) {
        return post(pod, id, "{\"a\": 1}");
    }

    private static CompletableFuture<HttpResponse<String>> post(URI pod, String id, String data) {
        var request = HttpRequest.newBuilder(pod.resolve("/any/path"))
                .headers("ce-specversion", "1.0", "ce-source", "my/curl", "ce-type", "demo", "ce-id", id)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(data));
        return HTTP.sendAsync(request.build(), BodyHandlers.ofString());
    }

    private static String location(HttpResponse<String> answer) {
        return answer.headers().firstValue("Location").orElseThrow();
    }
}
