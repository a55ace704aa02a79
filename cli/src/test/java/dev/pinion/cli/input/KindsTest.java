package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.function;
import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.names;
import static dev.pinion.cli.input.Inputs.networking;
import static dev.pinion.cli.input.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindsTest {
    private static String object(String apiVersion, String kind) {
        return "apiVersion: %s\nkind: %s\nspec: {anything: .inf}\n".formatted(apiVersion, kind);
    }

    @Test
    void eachOfOurKindsIsBoundWithItsNamespaceDefaulted() throws Exception {
        var manifests = read(String.join(
                "---\n",
                networking("Route", "{backendRefs: [{name: a}]}"),
                function("a, namespace: shop"),
                networking("Gateway", "{domain: example.com}")));

        assertThat(manifests)
                .map(Manifest::resource)
                .map(resource -> resource.getKind() + " " + resource.key())
                .containsExactly("Route default/web", "Function shop/a", "Gateway default/web");
    }

    @ParameterizedTest
    @CsvSource({
        "apps/v1, Deployment",
        "gateway.networking.k8s.io/v1, Gateway",
        "networking.istio.io/v1, Gateway",
        "route.openshift.io/v1, Route",
        "pkg.crossplane.io/v1, Function",
        "core.openfunction.io/v1beta2, FunctionVersion",
        "core.openfunction.io/v1beta2, Builder",
        "core.openfunction.io/v1beta1, Serving",
        "v1, Service",
        "v1, ServiceList",
        "serving.knative.dev/v1, Route",
        "messaging.knative.dev/v1, InMemoryChannel",
        "operators.coreos.com/v1alpha1, Subscription",
        "networking.k8s.io/v1, Ingress",
        "example.com/v1, AllowList",
        "example.com/v1, List"
    })
    void otherKindsArePassedOver(String apiVersion, String kind) throws Exception {
        assertThat(names(read(object(apiVersion, kind) + "---\n" + function("a"))))
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({
        "core.openfunction.io/v1beta1,        Fuction,  2, kind: Function",
        "core.openfunction.io/v1alpha1,       Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "core.openfuntcion.io/v1beta2,        Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "openfunction.io/v1beta2,             Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "ｃｏｒｅ.example/v1beta2,                Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "core.openfunction.io/v1beta2,        Ｆｕｎｃｔｉｏｎ, 2, kind: Function",
        "v1beta2,                             Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "'',                                  Function, 1, apiVersion: core.openfunction.io/v1beta2",
        "core.openfunction.io/v1beta2,        Gateway,  1, apiVersion: networking.openfunction.io/v1alpha1",
        "core.openfunction.io/v1beta2,        function, 2, kind: Function",
        "core.openfunction.io/v1beta2,        Fucntion, 2, kind: Function",
        "core.openfunction.io/v1beta2,        '',       1, kind: Function or Runtime",
        "networking.openfunction.io/v1alpha1, '',       1, kind: Gateway or Route",
        "networking.openfunction.io/v1alpha1, Routes,   2, kind: Route"
    })
    void aSlipForOneOfOursSaysWhatToWrite(String apiVersion, String kind, int line, String remedy) {
        assertThat(mistakes(object(apiVersion, kind)))
                .hasLineCount(1)
                .startsWith("<stdin>:" + line + ": ")
                .endsWith("; write " + remedy);
    }

    @Test
    void aListFromKubectlKeepsServerMetadataAndLosesStatus() throws Exception {
        var resource = read("""
                apiVersion: v1
                kind: List
                metadata: {resourceVersion: ""}
                items:
                - {apiVersion: v1, kind: Service}
                - apiVersion: core.openfunction.io/v1beta2
                  kind: Function
                  metadata:
                    name: hello
                    uid: 5c1f
                    generation: 3
                    creationTimestamp: 2024-01-02T03:04:05Z
                    managedFields:
                    - {manager: kubectl, fieldsType: FieldsV1, fieldsV1: {"f:spec": {.: {}}}}
                  spec: {image: hello, serving: {}}
                  status: {observedGeneration: 3, fromAnotherRelease: true}
                """).get(0).resource();

        var metadata = resource.getMetadata();
        assertThat(metadata.getUid()).isEqualTo("5c1f");
        assertThat(metadata.getGeneration()).isEqualTo(3);
        assertThat(metadata.getCreationTimestamp()).isEqualTo("2024-01-02T03:04:05Z");
        assertThat(metadata.getManagedFields().get(0).getFieldsV1().getAdditionalProperties())
                .containsKey("f:spec");
        assertThat(resource.status()).isEmpty();
    }

    @Test
    void theItemsOfATypedListNeedNoType() throws Exception {
        assertThat(names(read("""
                apiVersion: core.openfunction.io/v1beta2
                kind: FunctionList
                items:
                - {metadata: {name: a}, spec: {image: a, serving: {}}}
                """))).containsExactly("a");
    }

    @Test
    void aListWithoutItemsIsAMistake() {
        assertThat(mistakes("apiVersion: v1\nkind: List\nitmes: []"))
                .isEqualTo("<stdin>:1: items: not a list; write the objects as a list under items");
    }
}
