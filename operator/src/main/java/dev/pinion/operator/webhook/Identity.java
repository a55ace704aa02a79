package dev.pinion.operator.webhook;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Optional;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A self-signed certificate and its key, in PEM form. The API server is told to trust this very certificate. */
public record Identity(String certificate, String key, Instant expiry) {
    public static Identity issue(String host, Instant from, Instant until) {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            var keys = generator.generateKeyPair();
            var name = new X500Principal("CN=" + host);
            var serial = new BigInteger(127, new SecureRandom());
            var certificate = new JcaX509v3CertificateBuilder(
                            name, serial, Date.from(from), Date.from(until), name, keys.getPublic())
                    .addExtension(
                            Extension.subjectAlternativeName,
                            false,
                            new GeneralNames(new GeneralName(GeneralName.dNSName, host)))
                    .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()));
            return new Identity(
                    pem("CERTIFICATE", certificate.getEncoded()),
                    pem("PRIVATE KEY", keys.getPrivate().getEncoded()),
                    certificate.getNotAfter().toInstant());
        } catch (GeneralSecurityException | OperatorCreationException | IOException e) {
            throw new IllegalStateException("Cannot make a certificate", e);
        }
    }

    /** Empty unless the text is what {@link #text} gives. */
    static Optional<Identity> read(String text) {
        int key = text.indexOf("-----BEGIN PRIVATE KEY-----");
        if (key < 0) {
            return Optional.empty();
        }
        var certificate = text.substring(0, key);
        try {
            var parsed = (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(certificate.getBytes(US_ASCII)));
            return Optional.of(new Identity(
                    certificate, text.substring(key), parsed.getNotAfter().toInstant()));
        } catch (GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    String text() {
        return certificate + key;
    }

    /** Without the key, so that no log can hold it. */
    @Override
    public String toString() {
        return "the certificate that expires at " + expiry;
    }

    private static String pem(String label, byte[] content) {
        var body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }
}
