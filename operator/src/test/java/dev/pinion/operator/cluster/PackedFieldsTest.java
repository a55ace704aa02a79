package dev.pinion.operator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.Pod;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PackedFieldsTest {
    private static Pod podWithFieldsNested(int depth) throws IOException {
        return Json.MAPPER.readValue(
                "{\"metadata\": {\"managedFields\": [{\"fieldsV1\": " + "{\"f:a\": ".repeat(depth) + "{}"
                        + "}".repeat(depth) + "}]}}",
                Pod.class);
    }

    @Test
    void anObjectIsWrittenAsBefore() throws IOException {
        var pod = podWithFieldsNested(3);
        var before = Json.tree(pod);

        PackedFields.pack(pod);

        assertThat(pod.getMetadata().getManagedFields().get(0).getFieldsV1()).isInstanceOf(PackedFields.class);
        assertThat(Json.tree(pod)).isEqualTo(before);
        assertThat(Json.tree(pod.edit().build())).isEqualTo(before);
    }

    @Test
    void aRecordTooDeepToPackDoesNotFailTheListThatHoldsIt() throws IOException {
        var pod = podWithFieldsNested(2000);

        PackedFields.pack(pod);

        assertThat(pod.getMetadata().getManagedFields().get(0).getFieldsV1().getAdditionalProperties())
                .containsOnlyKeys("f:a");
    }
}
