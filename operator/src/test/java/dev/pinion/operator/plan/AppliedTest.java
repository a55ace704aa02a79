package dev.pinion.operator.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppliedTest {
    private static final String PORT = "'k:{\"port\":80,\"protocol\":\"TCP\"}': {.: {}, 'f:port': {}, 'f:name': {}}";

    private static Service desired(String name) {
        return Fixtures.read(
                "metadata: {name: s}, spec: {selector: {a: b}, ports: [{port: 80, name: " + name + "}]}",
                Service.class);
    }

    private static boolean isCurrent(String name, Service live) {
        var desired = desired(name);
        Applied.mark(desired, Applied.MANAGER);
        return Applied.isCurrent(desired, live, Applied.MANAGER);
    }

    private static Service live(String ownedSpec, String otherManagers) {
        var live = desired("http");
        live.setMetadata(Fixtures.read(
                "managedFields: [{manager: pinion, operation: Apply, fieldsV1: {'f:metadata': {}, 'f:spec': {%s}}}, %s]"
                        .formatted(ownedSpec, otherManagers),
                ObjectMeta.class));
        Applied.mark(live, Applied.MANAGER);
        live.getSpec().setClusterIP("a default of the server");
        return live;
    }

    @Test
    void anObjectIsCurrentWhileItsFieldsAreOursAndTheDesireIsTheSame() {
        var live = live("'f:selector': {}, 'f:ports': {" + PORT + "}", "");

        assertThat(isCurrent("http", live)).isTrue();
        assertThat(isCurrent("other", live)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'f:ports': {" + PORT + "}",
                "'f:selector': {}, 'f:ports': {'k:{\"port\":81}': {}}",
                "'f:selector': {}, 'f:ports': {'k:{\"port\":80}': {.: {}, 'f:port': {}}}"
            })
    void aFieldThatWasTakenFromUsIsDrift(String ownedSpec) {
        assertThat(isCurrent("http", live(ownedSpec, ""))).isFalse();
    }

    @Test
    void aPersonsAdditionsBecomeOursButAControllersAndARestartDoNot() {
        var added = "{manager: %s, operation: Update, fieldsV1: {'f:spec': {%s}}}";
        var restart = added.formatted("kubectl-rollout", "'f:replicas': {}, 'f:template': {'f:metadata': {}}");

        assertThat(HandEdits.passedTo(
                        "pinion",
                        live("'f:selector': {}", added.formatted("a-controller", "'f:x': {}") + ", " + restart)))
                .isEmpty();
        assertThat(HandEdits.passedTo("pinion", live("'f:selector': {}", added.formatted("kubectl-edit", "'f:x': {}")))
                        .orElseThrow())
                .map(entry -> Json.tree(entry.getFieldsV1()).get("f:spec").toString())
                .containsExactly("{\"f:selector\":{},\"f:x\":{}}");
    }
}
