package dev.pinion.broker.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.broker.event.Event;
import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Selection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorTest {
    private static final Event ORDER = Event.of(
                    "1",
                    "/shop",
                    "com.example.order",
                    "{\"total\": 12, \"items\": [{\"sku\": \"a\"}], \"note\": null}".getBytes(UTF_8))
            .with("priority", "3");

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            attributes: {type: com.example.order, priority: ''}                         # true
            attributes: {subject: ''}                                                   # false
            attributes: {type: COM.example.order}                                       # false
            attributes: {type: other}, filters: [{suffix: {type: .order}}]              # true
            filters: [{prefix: {type: com.}}, {exact: {source: /other}}]                # false
            filters: [{any: [{exact: {id: '2'}}, {all: [{not: {exact: {x: y}}}]}]}]     # true
            filters: [{cesql: "priority > 2 AND type LIKE '%.order'"}]                  # true
            filters: [{cesql: "missing = 1"}]                                   # false
            filters: [{exact: {type: ''}}]                                              # false
            filters: [{prefix: {type: ''}}]                                             # true
            filters: [{prefix: {subject: ''}}]                                          # false
            filters: [{exact: {id: '1'}, suffix: {type: .other}}]                       # false
            attributes: {type: com.example.order, source: /other}                       # false
            attributes: {total: '12'}                                                   # false
            attributes: {}                                                              # true
            filters: [{cesql: "1 / 0 = 0"}]                                             # false
            condition: "data.total > 11.5 && data.items.exists(i, i.sku == 'a')"        # true
            condition: "data.note == null && event.priority == '3' && !has(event.time)" # true
            condition: "data.missing > 1"                                               # false
            condition: "data.total"                                                     # false
            inputs: {other: ns/es/other}                                                # false
            inputs: {data: ns/es/a}, condition: data                                    # true
            """)
    void selects(String selection, boolean expected) throws IOException {
        assertThat(selector(selection).selects(new Arrival(ORDER, "ns/es/a", 0, Map.of())))
                .isEqualTo(expected);
    }

    /** The example of OpenFunction's behaviour: B at 0 s, A at 10 s, B at 20 s and A at 90 s. */
    @Test
    void everyEventOfAnInputIsJudgedByAllInputsOfTheLastMinute() throws IOException {
        var inputs = "inputs: {eventA: a, eventB: b}, windowMillis: 60000, condition: ";
        var selectors = List.of(selector(inputs + "eventB"), selector(inputs + "eventA && eventB"));
        var lastSeen = new HashMap<String, Long>();
        var fired = new ArrayList<String>();
        for (var event : List.of(
                Map.entry("b", 0L), Map.entry("a", 10_000L), Map.entry("b", 20_000L), Map.entry("a", 90_000L))) {
            var arrival = new Arrival(ORDER, event.getKey(), event.getValue(), lastSeen);
            fired.add(selectors.stream()
                    .map(selector -> selector.selects(arrival) ? "x" : "-")
                    .collect(joining()));
            lastSeen.put(event.getKey(), event.getValue());
        }
        assertThat(fired).containsExactly("x-", "xx", "xx", "--");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            inputs: {a: x}, condition: a && b           # condition, at character 6: undeclared reference to 'b'
            condition: 1 + 1                            # expected type 'bool'
            attributes: {Type: x}                       # filter.attributes: "Type" is no attribute name
            condition: data + data + data + data + data + data == 1 # write at most 4
            filters: [{cesql: "id LIKE '%a%a%a%b'"}]    # a LIKE pattern may have 2
            filters: [{}]                               # filters[0]: write one of
            filters: [{all: [{not: {exakt: {a: b}}}]}]  # filters[0].all[0].not.exakt: there is no such filter
            filters: [{not: {any: []}}]                 # filters[0].not.any: write a list
            filters: [{cesql: 'type ='}]                # filters[0].cesql: this is not CloudEvents SQL
            """)
    void aMistakeIsFoundWithNoEvent(String selection, String message) {
        assertThatThrownBy(() -> selector(selection))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static Selector selector(String yaml) throws IOException {
        return Selector.of(Json.MAPPER.convertValue(new YAMLMapper().readTree("{" + yaml + "}"), Selection.class));
    }
}
