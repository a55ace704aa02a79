package dev.pinion.operator.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.operator.Fixtures;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConfigStampTest {
    private static final String POD =
            "containers: [{name: c, envFrom: [{secretRef: {name: db}}, {secretRef: {name: db2}}, {configMapRef: {name: db}}]}]";

    private static PodTemplateSpec stamped(Optional<PodTemplateSpec> live, String salt, Map<String, String> digests) {
        var desired = Fixtures.read("metadata: {}, spec: {" + POD + "}", PodTemplateSpec.class);
        ConfigStamp.put(desired, live, Set.of(), salt, ref -> Optional.ofNullable(digests.get(ref.path())));
        return desired;
    }

    private static String stamp(PodTemplateSpec template) {
        return template.getMetadata().getAnnotations().get(ConfigStamp.ANNOTATION);
    }

    private static String fresh(String salt, Map<String, String> digests) {
        return stamp(stamped(Optional.empty(), salt, digests));
    }

    @Test
    void findsEveryWayInWhichAPodReadsAnObject() {
        var pod = Fixtures.read("""
                imagePullSecrets: [{name: pull}],
                initContainers: [{name: i, envFrom: [{secretRef: {name: a}}, {configMapRef: {name: a}}, {secretRef: {}}]}],
                containers: [{name: first}, {name: second, env: [
                  {name: PLAIN, value: x},
                  {name: FIELD, valueFrom: {fieldRef: {fieldPath: metadata.name}}},
                  {name: S, valueFrom: {secretKeyRef: {name: b, key: k}}},
                  {name: C, valueFrom: {configMapKeyRef: {name: b, key: k}}}]}],
                volumes: [
                  {name: e, emptyDir: {}}, {name: s, secret: {secretName: c}}, {name: c, configMap: {name: c}},
                  {name: p, projected: {sources: [{secret: {name: d}}, {configMap: {name: d}}, {downwardAPI: {}}]}}]
                """, PodSpec.class);

        assertThat(ConfigRef.in(pod))
                .map(ConfigRef::path)
                .containsExactlyInAnyOrder(
                        "secret/a",
                        "secret/b",
                        "secret/c",
                        "secret/d",
                        "configmap/a",
                        "configmap/b",
                        "configmap/c",
                        "configmap/d");
    }

    @Test
    void changesWithTheDataAndTheSaltAndNothingElse() {
        var stamp = fresh("salt", Map.of("secret/db", "one"));

        assertThat(stamp).matches("secret/db=[0-9a-f]+");
        assertThat(fresh("salt", Map.of("secret/db", "one", "secret/unrelated", "x")))
                .isEqualTo(stamp);
        assertThat(fresh("salt", Map.of("secret/db", "two"))).isNotEqualTo(stamp);
        assertThat(fresh("pepper", Map.of("secret/db", "one"))).isNotEqualTo(stamp);
        assertThat(fresh("salt", Map.of("secret/db", "one", "configmap/db", "one")))
                .isNotEqualTo(stamp);
    }

    @Test
    void aDeletedObjectKeepsItsEntryWhileTheOthersMoveOn() {
        var live = stamped(Optional.empty(), "salt", Map.of("secret/db", "one", "secret/db2", "one"));

        assertThat(stamped(Optional.of(live), "salt", Map.of())).isEqualTo(live);
        assertThat(stamp(stamped(Optional.of(live), "salt", Map.of("secret/db2", "two"))))
                .isEqualTo(fresh("salt", Map.of("secret/db", "one", "secret/db2", "two")));
    }

    @Test
    void withNothingToReadThereIsNoAnnotation() {
        assertThat(fresh("salt", Map.of())).isNull();
    }
}
