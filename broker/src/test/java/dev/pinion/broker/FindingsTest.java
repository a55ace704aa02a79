package dev.pinion.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.BrokerReport;
import dev.pinion.crds.events.SeenType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private final List<BrokerReport> reports = new ArrayList<>();
    private final Findings findings = new Findings(reports::add);

    @Test
    void reportsOnlyANewTypeThatFitsAndIsWithinTheLimit() {
        var voice = findings.of("bus", "");
        for (var type : List.of("a", "a", "x".repeat(257), "line\n", String.valueOf((char) 0xd800), "b", "c")) {
            voice.saw(new SeenType(type, "/s"), 2);
        }

        assertThat(reports).hasSize(2);
        assertThat(BrokerReport.read(Json.canonical(last())).eventTypes().get("bus"))
                .map(SeenType::type)
                .containsExactly("a", "b");
    }

    @Test
    void allBusesShareABoundAndOneThatEndsGivesItsPartBack() {
        var greedy = findings.of("greedy", "");
        var other = findings.of("other", "");
        for (int i = 0; i < 200; i++) {
            greedy.saw(new SeenType(i + "€".repeat(250), "€".repeat(256)), 200);
        }
        assertThat(last().eventTypes().get("greedy")).hasSizeBetween(40, 45);

        greedy.close();
        other.saw(new SeenType("t", "/s"), 200);
        assertThat(last().eventTypes()).containsOnlyKeys("other");
    }

    private BrokerReport last() {
        return reports.get(reports.size() - 1);
    }
}
