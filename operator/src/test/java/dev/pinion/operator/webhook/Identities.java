package dev.pinion.operator.webhook;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Instant;

/** For tests that serve TLS on loopback. */
public final class Identities {
    private Identities() {}

    public static Identity ofLocalhost() {
        return Identity.issue(
                "localhost", Instant.now().minusSeconds(60), Instant.now().plusSeconds(3600));
    }

    public static Certificate certificateOf(Identity identity) throws CertificateException {
        return CertificateFactory.getInstance("X.509")
                .generateCertificate(
                        new ByteArrayInputStream(identity.certificate().getBytes(US_ASCII)));
    }
}
