package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.function;
import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.spec;
import static dev.pinion.cli.input.Inputs.withServing;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String TOO_DEEP = "nested more than 100 levels deep; flatten it";

    /** Each line refers to the one before it where the template has a star. */
    private static String chain(int lines, String template) {
        return "a0: &a0 x\n"
                + IntStream.range(1, lines)
                        .mapToObj(i -> "a%d: &a%d %s\n".formatted(i, i, template.replace("*", "*a" + (i - 1))))
                        .collect(joining());
    }

    @Test
    void aSourceMayHaveEightMebibytesAndNoMore() throws Exception {
        var value = "x".repeat((8 << 20) - withServing("{params: {A: }}").length());
        var text = withServing("{params: {A: " + value + "}}");

        assertThat(spec(text).serving().params().get("A").length()).isEqualTo(value.length());
        assertThat(mistakes(text + "\n")).isEqualTo("<stdin>: larger than 8 MiB; split it into several files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{\"a\":", "{a: ", "- ", "? "})
    void deepNestingIsRefused(String opener) {
        assertThat(mistakes(opener.repeat(100_000))).isEqualTo("<stdin>:1: " + TOO_DEEP);
    }

    @Test
    void nestingThroughAliasesCounts() {
        assertThat(mistakes(chain(200, "[*]"))).isEqualTo("<stdin>:100: " + TOO_DEEP);
    }

    @Test
    void aBillionLaughsAreRefused() {
        assertThat(mistakes(chain(10, "[*, *, *, *, *, *, *, *, *, *]")))
                .isEqualTo("<stdin>:6: aliases expand to more than 100000 values; use fewer, or split the file");
    }

    @Test
    void aLongStringCannotBeMultipliedByAliases() {
        assertThat(mistakes("a: &a " + "x".repeat(1_000_000) + "\nb: [" + "*a, ".repeat(40) + "]"))
                .startsWith("<stdin>:2: the input has more than 32000000 characters");
    }

    @Test
    void tooManyValuesAreRefused() {
        assertThat(mistakes("[" + "1,".repeat(500_000) + "1]"))
                .startsWith("<stdin>:1: the input has more than 500000 keys and values");
    }

    @Test
    void aValueCannotContainItself() {
        assertThat(mistakes("a: &a\n  b: *a")).startsWith("<stdin>:2: the alias *a has no complete anchor before it");
    }

    @Test
    void reportingStopsAfterAHundredMistakes() {
        var text = IntStream.range(0, 150).mapToObj(i -> function("Bad" + i)).collect(joining("---\n"));

        assertThat(mistakes(text).lines())
                .hasSize(101)
                .endsWith("stopped after 100 mistakes; correct these to see the others");
    }
}
