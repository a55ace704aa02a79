package dev.pinion.operator.v1beta1;

import static dev.pinion.operator.v1beta1.Conversion.V1BETA1;
import static dev.pinion.operator.v1beta1.Conversion.V1BETA2;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final int SEEDS = Integer.getInteger("seeds", 500);

    @ParameterizedTest
    @ValueSource(strings = {V1BETA1, V1BETA2})
    void thereAndBackGivesTheSameFunction(String version) {
        forEachSeed(random -> {
            var function = random.function(version);
            var untouched = function.deepCopy();
            var converted = other(function);

            assertThat(RandomFunctions.fitsItsSchema(converted))
                    .as("%s", converted)
                    .isTrue();
            assertSame(other(converted), function);
            assertSame(function, untouched);
        });
    }

    /** Edits go back and forth between the versions, so each is made under the other's annotation. */
    @ParameterizedTest
    @ValueSource(strings = {V1BETA1, V1BETA2})
    void anEditReadsBackAsItWasMade(String version) {
        forEachSeed(random -> {
            var function = random.function(version);
            for (int round = 0; round < 4; round++) {
                function = random.edited(other(function));

                assertSame(other(other(function)).get("spec"), function.get("spec"));
            }
        });
    }

    /** By the plain conversion, which knows no annotation. */
    @Test
    void anOldAnnotationNeverChangesWhatAnEditMeans() {
        forEachSeed(random -> {
            var edited = random.edited(other(random.function(V1BETA2)));

            assertSame(plain(other(edited)).get("spec"), plain(plain(edited)).get("spec"));
        });
    }

    @Test
    void migratingGivesTheSpecThatTheWebhookGives() {
        forEachSeed(random -> {
            var old = random.function(V1BETA1);

            assertSame(
                    Conversion.migrate(old).function().get("spec"), other(old).get("spec"));
        });
    }

    private static ObjectNode other(ObjectNode function) {
        return function.get("apiVersion").asText().equals(V1BETA1)
                ? Conversion.toV1beta2(function)
                : Conversion.toV1beta1(function);
    }

    private static ObjectNode plain(ObjectNode function) {
        var bare = function.deepCopy();
        bare.withObject("/metadata/annotations")
                .remove(List.of(Conversion.KEPT_OF_V1BETA1, Conversion.KEPT_OF_V1BETA2));
        return other(bare);
    }

    private static void assertSame(JsonNode actual, JsonNode expected) {
        assertThat(actual.equals(expected))
                .withFailMessage(() -> Difference.between(actual, expected) + "\nin " + expected)
                .isTrue();
    }

    private static void forEachSeed(Consumer<RandomFunctions> property) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                property.accept(new RandomFunctions(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("With seed " + seed + ": " + e.getMessage(), e);
            }
        }
    }
}
