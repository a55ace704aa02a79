package dev.pinion.crds.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallbackUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://a.test        | https://a.test/any/path?x=1   | true
            https://a.test/hooks  | HTTPS://A.test:443/hooks      | true
            https://a.test/hooks/ | https://a.test/hooks          | true
            https://a.test/hooks  | https://a.test/hooks/a..b/.c  | true
            http://[::1]:81       | http://[::1]:81/              | true
            https://a.test/hooks  | https://a.test/hooks-of-other | false
            https://a.test/hooks  | https://a.test/?/hooks        | false
            https://a.test/hooks  | https://a.test/#/hooks        | false
            https://a.test        | https://a.test.b.test/        | false
            https://a.test        | https://b.a.test/             | false
            https://a.test        | https://a.test:8443/          | false
            https://a.test        | http://a.test:443/            | false
            """)
    void anEntryAllowsItsOwnOriginAndWhatIsBelowItsPath(String entry, String url, boolean allowed) {
        assertThat(CallbackUrl.parse(entry).allows(CallbackUrl.parse(url))).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /hooks                           | begin with http
            ftp://a.test/                    | begin with http
            http:a.test                      | no valid host
            https://a.test@b.test/           | no user name
            https://a.test:99999/            | port
            https://a.test/a b               | percent-encode
            https://a.test/%zz               | no URL
            https://a.test/hooks/../admin    | segment
            https://a.test/hooks/%2E%2e      | segment
            https://a.test/hooks/..%2fadmin  | segment
            https://a.test/hooks/..;/admin   | segment
            https://a.test/hooks/%252e./more | segment
            """)
    void aUrlThatCouldBeReadInTwoWaysIsRefusedWithItsMistake(String url, String mistake) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CallbackUrl.parse(url))
                .withMessageContaining(mistake);
    }
}
