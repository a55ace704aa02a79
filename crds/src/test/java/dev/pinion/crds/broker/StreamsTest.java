package dev.pinion.crds.broker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    @Test
    void storedNamesNeverChange() {
        assertThat(Streams.Part.QUEUES.stream("shop", "a.b")).isEqualTo("pinion_shop_a~2eb_queues");
        assertThat(Streams.Part.DEAD.subjects("shop", "default")).isEqualTo("pinion.shop.default.dead.");
        assertThat(Streams.ofTopic("orders.new")).isEqualTo("pinion-topic_orders~2enew");
        assertThat(Streams.escape("trigger/1")).isEqualTo("trigger=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~", "a/b=c", "* > .", "a+b%20é"})
    void anyTextBecomesOneTokenAndComesBack(String text) {
        assertThat(Streams.escape(text)).matches("[-_=~A-Za-z0-9]+");
        assertThat(Streams.unescape(Streams.escape(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$JS.API.STREAM.DELETE.x", "_INBOX.x", "pinion.other.default.queues.x", "a.>", "a b", ""})
    void aTopicCannotReachTheServersOrAnotherBussSubjects(String topic) {
        assertThat(Streams.isTopic(topic)).isFalse();
    }
}
