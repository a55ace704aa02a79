package dev.pinion.broker.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttSourceTest {
    @ParameterizedTest
    @CsvSource({
        "a/#, a, true",
        "a/#, a/b/c, true",
        "a/+, a/b, true",
        "a/+, a/b/c, false",
        "a/b, a, false",
        "a/b, a/c, false",
        "$share/group/a/+, a/b, true"
    })
    void tellsItsOwnTopicsFromThoseOfAnEarlierSubscription(String filter, String topic, boolean own) {
        assertThat(MqttSource.matches(filter, topic)).isEqualTo(own);
    }
}
