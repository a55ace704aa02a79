package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Brokers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** A function under steady requests, and another that gets numbered events through a bus. It needs no API server to go on. */
public final class SteadyLoad implements AutoCloseable {
    /** And so the most requests that are under way at once. */
    public static final int CALLERS = 4;

    private final Tenant tenant;
    private final Process sender;

    /** A connection that is {@code refused} carried no request. The events are numbered from 0 to below {@code stored}. */
    public record Tally(int answered, int refused, int stored, List<String> failures) {}

    public SteadyLoad(Tenant tenant) throws IOException {
        this.tenant = tenant;
        tenant.apply(Sinks.awake("web")
                + Sinks.awake("sink")
                + Manifest.events("EventBus", "default", "")
                + Manifest.events(
                        "Trigger", "all", "eventBus: default, subscribers: [{sink: " + Sinks.ref("sink", "") + "}]"));
        List.of("web", "sink").forEach(tenant::awaitReady);
        tenant.awaitReason("triggers.events.openfunction.io", "all", "Ready");
        Outside.awaitEcho(tenant.url("web"));
        var bus = "http://" + clusterIp(tenant, Brokers.NAME) + Brokers.busPath("default");
        eventually(() -> Node.run("curl -fsS --noproxy '*' --max-time 2 -X OPTIONS " + bus));
        sender = Shell.builder(Node.java(
                        LoadSender.class, clusterIp(Kubectl.SYSTEM, "pinion-gateway"), tenant.host("web"), bus))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        awaitProgress();
    }

    /** Returns once more requests have been answered, and more events stored. */
    public Tally awaitProgress() {
        var before = tally();
        eventually(() -> assertThat(tally())
                .matches(
                        now -> now.answered() > before.answered() + 40 && now.stored() > before.stored() + 10,
                        "has gone on"));
        return tally();
    }

    public void assertNothingFailedOrWasLost(String through) {
        var tally = assertNoEventWasLost(through);
        assertThat(tally.failures()).as("failures through %s", through).isEmpty();
        assertThat(tally.refused())
                .as("refused connections through %s", through)
                .isZero();
    }

    public Tally assertNoEventWasLost(String through) {
        var tally = awaitProgress();
        eventually(() -> {
            var delivered = Sinks.events(tenant, "sink").stream()
                    .map(event -> event.get("id").asInt())
                    .collect(toSet());
            assertThat(IntStream.range(0, tally.stored()).filter(number -> !delivered.contains(number)))
                    .as("lost through %s", through)
                    .isEmpty();
        });
        System.out.println("Through " + through + ": " + tally);
        return tally;
    }

    @Override
    public void close() throws IOException {
        sender.getOutputStream().close();
        sender.onExit().join();
    }

    private Tally tally() {
        try {
            sender.outputWriter().append('\n').flush();
            return Json.MAPPER.readValue(sender.inputReader().readLine(), Tally.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String clusterIp(Kubectl namespace, String service) {
        return namespace.get("service", service).at("/spec/clusterIP").asText();
    }
}
