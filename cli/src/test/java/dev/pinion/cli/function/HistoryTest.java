package dev.pinion.cli.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
    private static final Instant CREATED = Instant.parse("2026-01-01T00:00:00Z");

    private static <T> T read(String yaml, Class<T> type) {
        return Json.MAPPER.convertValue(Json.serialization().unmarshal("--- {" + yaml + "}", Map.class), type);
    }

    private static Function function(String serving, String status) {
        return read(
                "metadata: {name: fn, resourceVersion: '7'}, spec: {image: a, serving: {%s}}, status: {%s}"
                        .formatted(serving, status),
                Function.class);
    }

    private static FunctionVersion version(int number, String label, boolean started) {
        return read("""
                metadata: {name: fn-v%d, creationTimestamp: '%s'},
                spec: {function: fn, number: %1$d, version: %3$s, hash: h, port: 80, description: "a\\nnote",
                  pod: {spec: {containers: [{name: sidecar, image: other}, {name: function, image: 'img:%1$d'}]}}},
                status: {started: %4$s, conditions: [{type: Ready, status: 'True', reason: Running, message: m}]}
                """.formatted(number, CREATED, label, started), FunctionVersion.class);
    }

    private static History history(String status) {
        return new History(
                function("", status),
                List.of(version(10, "b", true), version(1, "a", true), version(3, "b", false), version(2, "a", true)));
    }

    private static int number(Optional<FunctionVersion> version) {
        return version.map(found -> found.getSpec().number()).orElse(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serving: {lastSuccessfulResourceRef: fn-v10}                             | 2
            serving: {lastSuccessfulResourceRef: fn-v1}                              | 0
            traffic: [{version: 2, percent: 100}, {version: 10, percent: 0, tag: t}] | 1
            traffic: [{version: 2, percent: 90}, {version: 10, percent: 10}]         | 2
            conditions: []                                                           | 0
            """)
    void thePreviousVersionIsTheNewestStartedOneBeforeThatWhichServes(String status, int expected) {
        assertThat(number(history(status).previous())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "a,2", "b,10", "4,0", "c,0"})
    void aVersionIsFoundByNumberOrLabel(String reference, int expected) {
        assertThat(number(history("").find(reference))).isEqualTo(expected);
    }

    @Test
    void theTableSumsSharesAndListsTags() {
        var history = history("serving: {lastSuccessfulResourceRef: fn-v1}, traffic: [{version: 2, percent: 60},"
                + " {version: 2, percent: 30, tag: old}, {version: 10, percent: 10, tag: new}]");
        var rows = history.versions().stream()
                .map(version -> VersionRow.of(version, history))
                .toList();

        assertThat(VersionRow.table(rows, CREATED.plus(Duration.ofHours(5)))).isEqualTo("""
                NUMBER   VERSION   IMAGE    TRAFFIC   TAGS   STATE     AGE   DESCRIPTION
                1        a         img:1    -         -      Running   5h    a note
                2        a         img:2    90%       old    Running   5h    a note
                3        b         img:3    -         -      Running   5h    a note
                10       b         img:10   10%       new    Running   5h    a note""");
    }

    @Test
    void aPinKeepsTagsAtNoShare() {
        var function = function("traffic: [{percent: 80}, {version: b, percent: 20, tag: next}]", "");
        var tag = "{\"version\":\"b\",\"percent\":0,\"tag\":\"next\"}";

        assertThat(Pin.to(2, function).patch(function))
                .isEqualTo("{\"metadata\":{\"resourceVersion\":\"7\"},\"spec\":{\"serving\":{\"traffic\":"
                        + "[{\"version\":2,\"percent\":100}," + tag + "]}}}");
        assertThat(Pin.none(function).patch(function))
                .contains("[{\"version\":\"latest\",\"percent\":100}," + tag + "]");
    }

    @Test
    void withNoTagsEndingAPinRemovesTheField() {
        var function = function("traffic: [{version: 1, percent: 100}]", "");

        assertThat(Pin.none(function).patch(function)).contains("\"traffic\":null");
        assertThat(Pin.none(function).advice()).contains("GitOps", "remove spec.serving.traffic");
    }
}
