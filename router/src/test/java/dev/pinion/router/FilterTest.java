package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.Filter;
import dev.pinion.router.table.Door;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
    private static final Filter MODIFIER = new Filter(
            Filter.Type.HEADER_MODIFIER,
            new Filter.HeaderModifier(
                    List.of(new Filter.Header("X-Set", "new")),
                    List.of(new Filter.Header("X-Add", "new")),
                    List.of("x-remove")),
            null,
            null,
            null);

    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void headersAreSetAddedAndRemoved() throws Exception {
        rig.filter(MODIFIER);
        rig.connect().request("GET /", "x-set: 1", "x-set: 2", "X-Add: old", "X-Remove: old");

        var head = rig.pod.accept().readHead();
        assertThat(head.values("X-Set")).containsExactly("new");
        assertThat(head.values("X-Add")).containsExactly("old", "new");
        assertThat(head.values("X-Remove")).isEmpty();
    }

    @Test
    void behindAGatewayHeadersAreNotChangedASecondTime() throws Exception {
        rig.filter(MODIFIER);
        rig.connect(Door.BACKEND).request("GET /", "X-Add: new");

        assertThat(rig.pod.accept().readHead().values("X-Add")).containsExactly("new");
    }

    @ParameterizedTest
    @ValueSource(strings = {" padded ", "Zo\u00eb", "\u65e5\u672c", "\u010d\u010a"})
    void everyValueThatTheSchemaAllowsArrives(String value) throws Exception {
        var modifier = new Filter.HeaderModifier(List.of(new Filter.Header("X-Set", value)), List.of(), List.of());
        rig.filter(new Filter(Filter.Type.HEADER_MODIFIER, modifier, null, null, null));
        rig.connect().request("GET /");

        assertThat(rig.pod.accept().readHead().values("X-Set")).containsExactly(value.strip());
    }

    @ParameterizedTest
    @CsvSource({
        "     , new.test,     , 302, http://new.test:8000/a%20b?c=d",
        "https,         ,     , 301, https://app.test/a%20b?c=d",
        "https,         , 443 , 302, https://app.test/a%20b?c=d",
        "https, new.test, 9443, 302, https://new.test:9443/a%20b?c=d",
        "     ,         , 80  , 302, http://app.test/a%20b?c=d"
    })
    void aRedirectKeepsWhatItDoesNotName(String scheme, String host, Integer port, int status, String location)
            throws Exception {
        rig.filter(new Filter(Filter.Type.REDIRECT, null, new Filter.Redirect(scheme, host, port, status), null, null));

        var head = rig.connect()
                .sendHead("GET /a%20b?c=d HTTP/1.1", "Host: app.test:8000")
                .readHead();
        assertThat(head.status()).isEqualTo(status);
        assertThat(head.values("Location")).containsExactly(location);
    }
}
