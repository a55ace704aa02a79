package dev.pinion.crds.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /users/[0-9a-f]{8}(-[0-9a-f]{4}){3} | /users/0123abcd-0123-abcd-0123
            (?i)/users                          | /USERS
            (?i)/café/[一-龥]                   | /CAFÉ/错
            (\\w){8}-(\\w){4}-(\\w){4}-(\\w){12} | 0123abcd-0123-abcd-0123456789ab
            /caf\\x{e9}                         | /café
            """)
    void compilesWhatRoutesUse(String expression, String text) {
        assertThat(Expressions.compile(expression).matches(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                "(a{999}){999}",
                "(a{999})(?s){999}",
                "(a{999})\\Q\\E{999}",
                "(a{999}\\(b){999}",
                "(a{999}[(]b){999}",
                "(a{999}[](]b){999}",
                "(a{999}\\Q(\\Eb){999}",
                "(a{999}[[:alpha:](]b){999}",
                "(?i)\\x{1c80}",
                "(?si:[a-\u1c90])"
            })
    void refusesWhatIsWrongOrWouldHoldUpOthers(String expression) {
        assertThatThrownBy(() -> Expressions.compile(expression)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theCaseOfEveryOtherLetterCanBeIgnored() {
        assertThat(Expressions.compile("(?i)[a-\u1c7f\u1c89-\udbff\udfff]").matches("É"))
                .isTrue();
    }

    @Test
    void theEstimateOfRandomExpressionsIsNeverFarTooLow() {
        var parts = List.of(
                "(",
                "(",
                "(?:",
                ")",
                ")",
                "){9}",
                "{9}",
                "{2,9}",
                "a{9}",
                "a",
                "|",
                "*",
                "?",
                "[",
                "]",
                "^",
                "-",
                "\\",
                "\\Q",
                "\\E",
                "(?s)",
                "[:alpha:]");
        var random = new Random(1);
        int compiled = 0;
        for (int round = 0; round < 50_000; round++) {
            var expression = random.ints(1 + random.nextInt(12), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            try {
                assertThat((double) Pattern.compile(expression).programSize())
                        .as(expression)
                        .isLessThan(4 * ExpandedSize.of(expression) + 4);
                compiled++;
            } catch (PatternSyntaxException e) {
                // Most are no expression.
            }
        }
        assertThat(compiled).isGreaterThan(1000);
    }
}
