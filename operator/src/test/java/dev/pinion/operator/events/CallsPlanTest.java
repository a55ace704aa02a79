package dev.pinion.operator.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventBus;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.status.Outcome;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallsPlanTest {
    private static final String OWN_SERVER = "jetStream: {url: 'nats://nats'}";

    private final Scene scene = new Scene();

    private Function function(String http) {
        return scene.apply(Function.class, "ns/fn", "image: i, serving: {triggers: {http: {" + http + "}}}");
    }

    private BrokerPlan plan() {
        return new BrokerPlan(scene, "ns");
    }

    private Optional<String> reason(Function function) {
        return new EventReports(scene, scene::confirming)
                .hindrance(CallsPlan.of(function, scene).orElseThrow())
                .map(Outcome::reason);
    }

    @Test
    void aNamespaceWithNoBusGetsOneForAsLongAsItIsUsed() {
        function("");
        assertThat(plan().isNeeded()).isFalse();

        var function = function("async: {}");
        assertThat(plan().isNeeded()).isTrue();
        assertThat(reason(function)).contains("Starting");
        var made = plan().busForCalls().orElseThrow();
        scene.apply(EventBus.class, made.key(), "").setMetadata(made.getMetadata());

        scene.apply(EventBus.class, "ns/default", OWN_SERVER);
        assertThat(scene.converge("ns").calls()).isEqualTo(Map.of("fn", "pinion-async"));
        assertThat(plan().busForCalls()).isPresent();

        function("");
        scene.remove(scene.find(EventBus.class, "ns", "default").orElseThrow());
        assertThat(plan().isNeeded()).isFalse();
    }

    @Test
    void theUsualBusIsUsedAndReadyWaitsForItsBroker() {
        scene.apply(EventBus.class, "ns/default", OWN_SERVER);
        var function = function("async: {allowedCallbacks: ['https://hooks.test/a']}");
        assertThat(reason(function)).contains("Starting");

        var subscribers = scene.converge("ns").buses().get(0).subscribers();

        assertThat(plan().busForCalls()).isEmpty();
        assertThat(subscribers).map(SubscriberConfig::name).containsExactly("calls:fn", "callbacks:fn");
        assertThat(subscribers.get(0).calls().allowedCallbacks()).containsExactly("https://hooks.test/a");
        assertThat(reason(function)).isEmpty();
    }

    @Test
    void aClusterEventBusServesByWayOfTheTenantsBroker() {
        scene.apply(ClusterEventBus.class, "openfunction/default", OWN_SERVER);
        var function = function("async: {}");

        assertThat(scene.converge("ns").remotes()).hasSize(1);
        assertThat(scene.configs
                        .get("openfunction")
                        .bus("ClusterEventBus/ns/default")
                        .orElseThrow()
                        .subscribers())
                .hasSize(2);
        assertThat(reason(function)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eventBus: absent                           | BusNotFound
            allowedCallbacks: ['https://a.test/../b']  | CallbackInvalid
            """)
    void aMistakeIsNamed(String async, String reason) {
        scene.apply(EventBus.class, "ns/default", OWN_SERVER);
        var function = function("async: {" + async + "}");
        scene.converge("ns");

        assertThat(reason(function)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            async: {}                                             | 305000
            async: {}, requestTimeout: 1h                         | 3605000
            async: {}, requestTimeout: '0'                        | 0
            async: {delivery: {timeout: 1s}}, requestTimeout: 1h  | 1000
            """)
    void anAttemptOutlastsTheRequestTimeoutByDefault(String http, long millis) {
        scene.apply(EventBus.class, "ns/default", OWN_SERVER);

        assertThat(CallsPlan.of(function(http), scene)
                        .orElseThrow()
                        .subscribers()
                        .get(0)
                        .delivery()
                        .timeoutMillis())
                .isEqualTo(millis);
    }

    @Test
    void aFunctionThatCannotBeReadKeepsItsQueues() {
        scene.apply(EventBus.class, "ns/default", OWN_SERVER);
        var function = function("async: {}");
        var before = scene.converge("ns");

        scene.remove(function);
        assertThat(scene.add(Function.class, "fn", Json.tree(Map.of("serving", 1)))
                        .unreadable())
                .isPresent();

        assertThat(scene.converge("ns")).isEqualTo(before);
    }
}
