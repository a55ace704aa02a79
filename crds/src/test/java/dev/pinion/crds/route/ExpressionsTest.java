package dev.pinion.crds.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /users/[0-9a-f]{8}(-[0-9a-f]{4}){3} | /users/0123abcd-0123-abcd-0123
            (?i)/users                          | /USERS
            /caf\\x{e9}                         | /café
            """)
    void compilesWhatRoutesUse(String expression, String text) {
        assertThat(Expressions.compile(expression).matches(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "(a{999}){999}", "(a{999})(?s){999}", "(?i)\\x{1c80}", "(?si:[a-\u1c90])"})
    void refusesWhatIsWrongOrWouldHoldUpOthers(String expression) {
        assertThatThrownBy(() -> Expressions.compile(expression)).isInstanceOf(IllegalArgumentException.class);
    }
}
