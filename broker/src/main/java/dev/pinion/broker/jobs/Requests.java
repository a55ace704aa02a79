package dev.pinion.broker.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.broker.Loop;
import dev.pinion.broker.event.HttpBinding;
import dev.pinion.broker.event.JsonFormat;
import dev.pinion.broker.event.Refusal;
import dev.pinion.broker.http.Bodies;
import dev.pinion.broker.http.Replies;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;

/** Answers as Knative's JobSink does. */
final class Requests {
    /** What a Secret holds. */
    private static final int MAX_EVENT = 1 << 20;

    /** So that it fits the request line that the router takes. */
    private static final int MAX_LOCATION = 16_000;

    private final Loop loop;
    private final ApiServer api;
    private final JobPlan plan;
    private final Launcher launcher;
    private final Bodies bodies;

    Requests(Loop loop, ApiServer api, JobPlan plan, Launcher launcher) {
        this.loop = loop;
        this.api = api;
        this.plan = plan;
        this.launcher = launcher;
        bodies = new Bodies(loop);
    }

    void answer(HttpServerRequest request) {
        // Each goes through the bodies, whose bounds thus hold for all that waits for the API server.
        Loop.attempt(() -> switch (request.method().name()) {
                    case "POST" -> bodies.read(request, "events", body -> accept(request, body));
                    case "GET" -> bodies.read(request, "status", unused -> report(request));
                    default -> throw Refusal.malformed("send events with POST, and ask for a Job's status with GET");
                })
                .onFailure(failure -> Replies.refuse(request, failure));
    }

    private Future<Void> accept(HttpServerRequest request, byte[] body) {
        var events = HttpBinding.read(request.headers(), body);
        if (events.size() != 1) {
            throw Refusal.malformed("a JobSink takes one event in each request");
        }
        var json = JsonFormat.write(events.get(0));
        if (json.length > MAX_EVENT) {
            throw Refusal.tooLarge(
                    "as JSON, with binary data in base64, an event may have the " + MAX_EVENT + " bytes of a Secret");
        }
        var key = EventKey.of(events.get(0));
        if (location(key).length() > MAX_LOCATION) {
            throw Refusal.tooLarge("the source and the id must fit a Location of " + MAX_LOCATION + " characters");
        }
        return launcher.launch(key, json)
                .onSuccess(unused -> about(key, request).setStatusCode(202).end());
    }

    private Future<Void> report(HttpServerRequest request) {
        var key = EventKey.at(
                String.valueOf(request.path()),
                plan.pod().namespace(),
                plan.sink().name());
        return loop.blocking(() -> api.job(plan.jobName(key))
                        .orElseThrow(() -> new Refusal(500, "there is no Job for this event, or no longer")))
                .onSuccess(job -> {
                    var response = about(key, request).setStatusCode(202);
                    if (is("Failed", job)) {
                        response.setStatusCode(400).putHeader("Reason", "Failed");
                    } else if (is("Complete", job)) {
                        response.setStatusCode(200).putHeader("Reason", "Complete");
                    }
                    response.end();
                })
                .mapEmpty();
    }

    private HttpServerResponse about(EventKey key, HttpServerRequest request) {
        return request.response().putHeader(HttpHeaders.LOCATION, location(key));
    }

    private String location(EventKey key) {
        return key.location(plan.pod().namespace(), plan.sink().name());
    }

    private static boolean is(String type, JsonNode job) {
        return job.at("/status/conditions")
                .valueStream()
                .anyMatch(condition -> condition.path("type").asText().equals(type)
                        && condition.path("status").asText().equals("True"));
    }
}
