package dev.pinion.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
    private static final String ROUTE = """
            # A comment
            apiVersion: networking.openfunction.io/v1alpha1
            kind: Route
            metadata:
              name: web
              labels:
                app: shop
                app.kubernetes.io/name: shop
            spec:
              rules:
              - backendRefs: &backends
                - name: a
              - matches: [{path: {value: /b}}]
                backendRefs: *backends
            """;

    @ParameterizedTest
    @CsvSource({
        "'', 2",
        "metadata.labels.app.kubernetes.io/name, 8",
        "spec.rules, 10",
        "spec.rules[1], 13",
        "spec.rules[1].backendRefs, 14",
        "spec.rules[1].backendRefs[0].name, 12",
        "spec.rules[2], 10",
        "spec.hostnames[0], 9"
    })
    void aFieldIsLocatedAtItsLineOrThatOfItsNearestAncestor(String path, int line) throws Exception {
        assertThat(Inputs.read(ROUTE).get(0).locate(path)).isEqualTo("<stdin>:" + line);
    }
}
