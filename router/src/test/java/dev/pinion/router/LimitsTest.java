package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The answer comes while the client has yet to finish, so the rest is never read or held. */
class LimitsTest {
    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void aRequestLineThatIsTooLongIsRefused() throws Exception {
        var head = rig.connect().send("GET /" + "p".repeat(17_000)).readHead();

        assertThat(head.status()).isEqualTo(414);
        assertThat(head.values("connection")).containsExactly("close");
    }

    @Test
    void headersThatAreTooLargeAreRefused() throws Exception {
        assertThat(rig.connect()
                        .send("GET / HTTP/1.1\r\nHost: app.test\r\nX-Long: " + "h".repeat(66_000))
                        .readHead()
                        .status())
                .isEqualTo(431);
    }

    @Test
    void aClientThatResetsStreamAfterStreamLosesItsConnection() throws Exception {
        var connection = rig.http2(HttpMethod.GET, "/").connection();
        var closed = new CompletableFuture<Void>();
        connection.closeHandler(closed::complete);

        Rig.await().pollInSameThread().pollInterval(Duration.ofMillis(1)).until(() -> {
            var request = rig.http2(HttpMethod.POST, "/").setChunked(true);
            request.writeHead().onSuccess(unused -> request.reset());
            return closed.isDone();
        });
    }
}
