package dev.pinion.crds.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParcelsTest {
    @Test
    void aCallComesOutAsItWentIn() {
        var headers = List.of(new Header("A", "\u00ff\n"), new Header("A", ""));
        var head = new CallHead("1", "fn", "rule", "fn.test", "PUT", "/a?b", headers, null);
        var body = new byte[] {'\n', 0, -1, '\n'};

        var parcel = Parcels.pack(head, body);

        assertThat(Parcels.head(parcel, CallHead.class)).isEqualTo(head);
        assertThat(Parcels.body(parcel)).isEqualTo(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null\n", "secret\n", "{\"id\": \"secret\"}\n"})
    void whatIsNoCallIsRefusedAndNotQuoted(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parcels.head(text.getBytes(UTF_8), CallHead.class))
                .withMessage("its first line is no CallHead");
    }
}
