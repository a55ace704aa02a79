package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest {
    private static final String DIGEST = "sha256:" + "a".repeat(64);
    private static final AllowedHosts OWN_SERVER = new AllowedHosts(List.of("127.0.0.1"), true);

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String address = "127.0.0.1:" + server.getAddress().getPort();
    private final List<String> asked = new CopyOnWriteArrayList<>();

    RegistryTest() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void tradesItsPasswordForAToken() {
        assertThat(digest("team/fn:v1", "right", OWN_SERVER)).isEqualTo(DIGEST);
        assertThat(asked).contains("/token?service=test&scope=repository:team/fn:pull");
        assertThatThrownBy(() -> digest("team/fn:v1", "wrong", OWN_SERVER))
                .hasMessageContaining("does not accept the credentials");
    }

    @Test
    void contactsNoHostThatIsNotAllowedNotEvenAfterARedirect() {
        assertThatThrownBy(() -> digest("team/fn", "right", AllowedHosts.DEFAULT))
                .hasMessageContaining("link-local or loopback");
        assertThatThrownBy(() -> digest("team/fn", "right", new AllowedHosts(List.of("*.example.com"), true)))
                .hasMessageContaining("--follow-hosts");
        assertThat(asked).isEmpty();

        assertThatThrownBy(() -> digest("moved", "right", OWN_SERVER)).hasMessageContaining("localhost is not among");
        assertThat(asked).containsExactly("/v2/moved/manifests/latest");
    }

    @Test
    void plainHttpGoesToTheAddressThatWasCheckedWithNoSecondLookUp() throws IOException {
        var web = new Web(OWN_SERVER, new Access(Map.of(), "", true, ""));
        var url = URI.create("http://registry.invalid:" + server.getAddress().getPort() + "/v2/");
        var answer = web.open("GET", url, Optional.of(server.getAddress().getAddress()));
        assertThat(answer.getHeaderField("Asked-Host")).isEqualTo(url.getAuthority());
    }

    /** Only the addresses are looked at; nothing is sent. */
    @ParameterizedTest
    @CsvSource({
        "a9fe0001, true",
        "fe800000000000000000000000000001, true",
        "00000000000000000000ffffa9fe0001, true",
        "fd000ec2000000000000000000000001, true",
        "00000000, true",
        "c0000201, false"
    })
    void knowsTheAddressesOfTheMachineItself(String bytes, boolean refused) throws IOException {
        assertThat(AllowedHosts.isOfTheMachine(
                        InetAddress.getByAddress(HexFormat.of().parseHex(bytes))))
                .isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({
        "busybox, docker.io/library/busybox latest",
        "you/app:1, docker.io/you/app 1",
        "localhost/a, localhost/a latest",
        "r:5000/a/b:v1, r:5000/a/b v1",
        "a:1, docker.io/library/a 1"
    })
    void readsNamesAsContainerToolsDo(String text, String expected) {
        assertThat(ImageName.of(text).repository() + " " + ImageName.of(text).tag())
                .isEqualTo(expected);
    }

    private String digest(String image, String password, AllowedHosts hosts) {
        var login = Map.of(
                Access.DOCKER_CONFIG,
                "{\"auths\": {\"http://%s/v1/\": {\"username\": \"a\", \"password\": \"%s\"}}}"
                        .formatted(address, password));
        return new Registry(ImageName.of(address + "/" + image), new Access(login, "", true, ""), hosts, "http")
                .digest();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            var path = exchange.getRequestURI().toString();
            var shown = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"));
            asked.add(path);
            exchange.getResponseHeaders()
                    .add("WWW-Authenticate", "Bearer realm=\"http://" + address + "/token\",service=\"test\"");
            exchange.getResponseHeaders()
                    .add("Location", "http://localhost:" + server.getAddress().getPort() + "/elsewhere");
            exchange.getResponseHeaders()
                    .add("Asked-Host", exchange.getRequestHeaders().getFirst("Host"));
            exchange.getResponseHeaders().add("Docker-Content-Digest", DIGEST);
            if (path.startsWith("/token") && shown.equals("Basic YTpyaWdodA==")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("{\"access_token\": \"t\"}".getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(path.contains("moved") ? 307 : shown.equals("Bearer t") ? 200 : 401, -1);
            }
        }
    }
}
