package dev.pinion.broker.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourierTest {
    @ParameterizedTest
    @CsvSource({
        "https://user:secret@host/path?token=secret, https://host/path",
        "https://host?to=a@b&token=secret, https://host"
    })
    void aUrlIsShownWithoutItsUserAndItsQuery(String url, String shown) {
        assertThat(Courier.withoutSecrets(url)).isEqualTo(shown);
    }
}
