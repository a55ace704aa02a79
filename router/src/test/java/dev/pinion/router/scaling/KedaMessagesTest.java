package dev.pinion.router.scaling;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.InvalidProtocolBufferException;
import io.vertx.core.buffer.Buffer;
import org.junit.jupiter.api.Test;

class KedaMessagesTest {
    @Test
    void aFrameThatIsShorterThanItSaysIsRefused() {
        var headerAlone = Buffer.buffer().appendByte((byte) 0).appendInt(10);

        assertThatThrownBy(() -> KedaMessages.subject(headerAlone)).isInstanceOf(InvalidProtocolBufferException.class);
    }
}
