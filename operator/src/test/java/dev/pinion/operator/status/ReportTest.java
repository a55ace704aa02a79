package dev.pinion.operator.status;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.Fixtures;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Instant LATER = Instant.parse("2030-01-01T00:00:00Z");

    private final FunctionVersion version = Fixtures.version(
            Fixtures.rendered(FunctionVersion.class, Fixtures.function("image: a, serving: {}"))
                    .get(0)
                    .getSpec(),
            Outcome.progressing("Starting", "Soon."),
            true);

    @Test
    void aConditionsTimeMovesOnlyWithItsStatus() {
        var status = Report.<VersionStatus>only(Outcome.stalled("CrashLoop", "Broken."))
                .toStatus(version, LATER);

        assertThat(status.findValuesAsText("type")).containsExactly("Ready", "Reconciling", "Stalled");
        assertThat(status.findValuesAsText("status")).containsExactly("False", "False", "True");
        assertThat(status.findValuesAsText("lastTransitionTime"))
                .containsExactly(Instant.EPOCH.toString(), LATER.toString(), LATER.toString());
        assertThat(status.get("started").asBoolean())
                .as("what was stored stays")
                .isTrue();
    }

    @Test
    void theSameReportGivesTheSameStatusAtAnyTime() {
        var again = Report.of(
                Outcome.progressing("Starting", "Soon."), new VersionStatus(0, List.of(), true, List.of(), null));

        assertThat(Json.canonical(again.toStatus(version, LATER))).isEqualTo(Json.canonical(version.getStatus()));
    }

    @Test
    void aStatusOfAnEarlierSpecSaysNothing() {
        assertThat(Outcome.of(version)).contains(Outcome.progressing("Starting", "Soon."));
        version.getMetadata().setGeneration(2L);
        assertThat(Outcome.of(version)).isEmpty();
    }
}
