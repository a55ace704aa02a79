package dev.pinion.operator.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.pinion.operator.webhook.Identities;
import dev.pinion.operator.webhook.Identity;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;

class TrustTest {
    @Test
    void aContextIsReusedUntilEnoughOthersHaveBeen() {
        var busy = Identities.ofLocalhost().certificate();
        var idle = Identities.ofLocalhost().certificate();
        var ofBusy = Trust.in(busy);
        var ofIdle = Trust.in(idle);

        for (int i = 0; i < Trust.KEPT; i++) {
            assertThat(Trust.in(busy)).isSameAs(ofBusy);
            Trust.in(Identities.ofLocalhost().certificate());
        }

        assertThat(Trust.in(idle)).isNotSameAs(ofIdle);
    }

    @Test
    void anAuthorityCountsOnlyForThoseWhoNameIt() throws Exception {
        var identity = Identities.ofLocalhost();
        var server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(serving(identity)));
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        try {
            var url = URI.create("https://localhost:" + server.getAddress().getPort() + "/");

            assertThat(status(url, identity.certificate())).isEqualTo(204);
            assertThatThrownBy(() -> status(url, Identities.ofLocalhost().certificate()))
                    .isInstanceOf(SSLException.class);
            assertThatThrownBy(() -> status(url, "")).isInstanceOf(SSLException.class);
            assertThatThrownBy(() -> status(url, "text")).hasMessageContaining("PEM form");
            assertThat(status(url, identity.certificate())).isEqualTo(204);
        } finally {
            server.stop(0);
        }
    }

    private static int status(URI url, String authorities) throws IOException {
        var answer = new Web(AllowedHosts.ALL, new Access(Map.of(), authorities, false, "")).send("GET", url, Map.of());
        try {
            return answer.getResponseCode();
        } finally {
            answer.disconnect();
        }
    }

    private static SSLContext serving(Identity identity) throws Exception {
        var certificate = Identities.certificateOf(identity);
        var encoded = Base64.getMimeDecoder().decode(identity.key().replaceAll("-----.*-----", ""));
        var key = KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(encoded));
        var password = "test".toCharArray();
        var store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setKeyEntry("server", key, password, new Certificate[] {certificate});
        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        var context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
