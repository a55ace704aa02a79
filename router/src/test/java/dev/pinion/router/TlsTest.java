package dev.pinion.router;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.router.table.Door;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
    private static final String PASSWORD = "throwaway";

    private static Certificate app;
    private static Certificate renewed;
    private static Certificate wildcard;
    private static SSLContext clients;

    @RegisterExtension
    final Rig rig = new Rig(2);

    @BeforeAll
    static void makeCertificates(@TempDir Path folder) throws Exception {
        var trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        app = make(folder, trusted, "app", "app.test", "EC");
        renewed = make(folder, trusted, "renewed", "app.test", "EC");
        wildcard = make(folder, trusted, "wildcard", "*.wild.test", "RSA");
        var trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        clients = SSLContext.getInstance("TLS");
        clients.init(null, trust.getTrustManagers(), null);
    }

    @Test
    void aRequestIsPassedOnAsHttps() throws Exception {
        rig.router.setCertificates(List.of(app));
        var client = new Wire(handshake("app.test", "http/1.1")).request("GET /");

        var pod = rig.pod.accept();
        assertThat(pod.readHead().values("X-Forwarded-Proto")).containsExactly("https");
        pod.ok("hi");
        assertThat(client.read().body()).isEqualTo("hi");
    }

    @Test
    void theServerNamePicksTheCertificate() throws Exception {
        rig.router.setCertificates(List.of(app, wildcard));

        assertServes("app.test", app);
        assertServes("a.wild.test", wildcard);
    }

    @Test
    void aRenewedCertificateServesNewConnectionsAndCutsNoOldOne() throws Exception {
        rig.pod.answering("hi");
        rig.router.setCertificates(List.of(app));
        assertServes("app.test", app);
        var old = new Wire(handshake("app.test", "http/1.1"));

        rig.router.setCertificates(List.of(renewed));
        assertServes("app.test", renewed);
        assertThat(old.request("GET /").read().body()).isEqualTo("hi");
    }

    @Test
    void http2IsOfferedBeforeAndAfterARenewal() throws Exception {
        for (var certificate : List.of(app, renewed)) {
            rig.router.setCertificates(List.of(certificate));
            assertThat(handshake("app.test", "h2").getApplicationProtocol()).isEqualTo("h2");
        }
    }

    @Test
    void aBrokenCertificateTakesNoOtherWithIt() throws Exception {
        rig.router.setCertificates(List.of(
                new Certificate("empty", "", ""),
                new Certificate("no-key", renewed.chain(), "not a key"),
                app,
                new Certificate("no-chain", "not a chain", app.key()),
                new Certificate("other-kind", renewed.chain(), wildcard.key()),
                wildcard));

        assertServes("app.test", app);
        assertServes("a.wild.test", wildcard);
    }

    @Test
    void aCertificateWithAnothersKeyDoesNotDisplaceAGoodOne() throws Exception {
        var mismatched = new Certificate("mismatched", renewed.chain(), app.key());

        for (var certificates : List.of(List.of(app, mismatched), List.of(mismatched, app))) {
            rig.router.setCertificates(certificates);
            assertServes("app.test", app);
        }
    }

    @Test
    void thePortIsOpenOnlyWhileThereIsACertificate() throws Exception {
        rig.awaitClosed(Door.HTTPS);
        rig.router.setCertificates(List.of(app));
        assertServes("app.test", app);

        rig.router.setCertificates(List.of());
        rig.awaitClosed(Door.HTTPS);

        rig.router.setCertificates(List.of(renewed));
        assertServes("app.test", renewed);
    }

    /** Twice, since the router's threads take turns. */
    private void assertServes(String host, Certificate certificate) throws IOException {
        for (int i = 0; i < 2; i++) {
            assertThat(handshake(host, "http/1.1")
                            .getSession()
                            .getPeerPrincipal()
                            .getName())
                    .isEqualTo("CN=" + certificate.name());
        }
    }

    private SSLSocket handshake(String host, String protocol) throws IOException {
        var plain = rig.socket(Door.HTTPS);
        plain.setSoTimeout((int) Rig.PATIENCE.toMillis());
        var socket = (SSLSocket) clients.getSocketFactory().createSocket(plain, host, plain.getPort(), true);
        var parameters = socket.getSSLParameters();
        parameters.setServerNames(List.of(new SNIHostName(host)));
        parameters.setApplicationProtocols(new String[] {protocol});
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        socket.getSession().invalidate(); // A resumed session would show the certificate of an earlier one.
        return socket;
    }

    private static Certificate make(Path folder, KeyStore trusted, String name, String host, String algorithm)
            throws Exception {
        var file = folder.resolve(name + ".p12");
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(List.of("-genkeypair -alias %s -dname CN=%s -ext san=dns:%s -keyalg %s -storepass %s"
                .formatted(name, name, host, algorithm, PASSWORD)
                .split(" ")));
        var keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        var output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();

        var store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        trusted.setCertificateEntry(name, store.getCertificate(name));
        return new Certificate(
                name,
                pem("CERTIFICATE", store.getCertificate(name).getEncoded()),
                pem("PRIVATE KEY", store.getKey(name, PASSWORD.toCharArray()).getEncoded()));
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + label
                + "-----\n";
    }
}
