package dev.pinion.operator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Secret;
import org.junit.jupiter.api.Test;

class ConfigDigestsTest {
    private static Secret secret(String yaml) {
        var secret = Fixtures.read(yaml, Secret.class);
        ConfigDigests.trimSecret(secret);
        return secret;
    }

    private static ConfigMap configMap(String yaml) {
        var configMap = Fixtures.read("metadata: {name: a}, " + yaml, ConfigMap.class);
        ConfigDigests.trimConfigMap(configMap);
        return configMap;
    }

    @Test
    void theCacheKeepsNoDataNorACopyOfIt() {
        assertThat(Json.canonical(secret("metadata: {name: a, annotations: {copy: c2VjcmV0}}, data: {k: c2VjcmV0}")))
                .doesNotContain("c2VjcmV0");
        assertThat(Json.canonical(configMap("data: {k: c2VjcmV0}, binaryData: {b: c2VjcmV0}")))
                .doesNotContain("c2VjcmV0");
    }

    @Test
    void aDigestFollowsTheDataAlone() {
        var digest = ConfigDigests.digest(secret("metadata: {name: a}, data: {k: YQ==, l: Yg==}"));

        assertThat(ConfigDigests.digest(secret("metadata: {name: a, labels: {x: z}}, data: {l: Yg==, k: YQ==}")))
                .isEqualTo(digest);
        assertThat(ConfigDigests.digest(secret("metadata: {name: a}, data: {k: Yg==, l: YQ==}")))
                .isNotEqualTo(digest);
        assertThat(ConfigDigests.digest(configMap("binaryData: {k: YQ==}")))
                .isNotEqualTo(ConfigDigests.digest(configMap("binaryData: {k: Yg==}")));
    }
}
