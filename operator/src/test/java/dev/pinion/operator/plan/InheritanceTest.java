package dev.pinion.operator.plan;

import static dev.pinion.operator.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.Route;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest {
    private static final String OWNED = "ownerReferences: [{kind: Function, name: fn, uid: f, controller: true}]";
    private static final String INJECTED =
            "annotations: {networking.openfunction.io/injected-listeners: '[{\"name\": \"a\"}, {\"name\": \"b\"}]'}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name: fn, @      | @                                                                             | true
            name: tag-fn, @  | @                                                                             | false
            name: fn         | @                                                                             | false
            name: fn         | name: fn                                                                      | false
            name: fn, @      | name: fn                                                                      | false
            name: fn, @      | @, labels: {pinion.dev/managed: 'true'}                                       | false
            name: fn, @      | ownerReferences: [{kind: Function, name: fn, uid: f}]                         | false
            name: fn, @      | ownerReferences: [{kind: Function, name: fn, uid: earlier, controller: true}] | false
            """)
    void aRouteInheritsOnlyWhatItsOwnFunctionControls(String route, String service, boolean due) {
        assertThat(Inheritance.isDueTo(
                        read("metadata: {uid: r, " + route.replace("@", OWNED) + "}", Route.class),
                        read("metadata: {" + service.replace("@", OWNED) + "}", Service.class)))
                .isEqualTo(due);
    }

    @Test
    void aGatewayInheritsOnlyItsOwnListenersAndNoneThatAnotherHasTaken() {
        var gateway = read("""
                metadata: {annotations: {networking.openfunction.io/last-applied-configuration:
                  '{"spec": {"gatewaySpec": {"listeners": [{"name": "a"}, {"name": "c"}]}}}'}}""", Gateway.class);
        var taken =
                ", managedFields: [{manager: pinion/x/y, fieldsV1: {'f:spec': {'f:listeners': {'k:{\"name\":\"a\"}': {}}}}}]";

        assertThat(Inheritance.listeners(gateway, delegate(INJECTED))).containsExactly("a");
        assertThat(Inheritance.listeners(gateway, delegate(INJECTED + taken))).isEmpty();
        assertThat(Inheritance.listeners(gateway, delegate("name: a"))).isEmpty();
        assertThat(Inheritance.listeners(read("metadata: {name: a}", Gateway.class), delegate(INJECTED)))
                .isEmpty();
    }

    private static GenericKubernetesResource delegate(String metadata) {
        return read("metadata: {" + metadata + "}", GenericKubernetesResource.class);
    }
}
