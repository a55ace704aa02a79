package dev.pinion.router;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fabric8.kubernetes.api.model.Secret;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.security.InvalidKeyException;
import java.security.Signature;
import java.util.Base64;
import javax.net.ssl.X509KeyManager;

/** A certificate chain and its key, in PEM form. */
public record Certificate(String name, String chain, String key) {
    public static Certificate of(Secret secret) {
        return new Certificate(secret.getMetadata().getName(), decode(secret, "tls.crt"), decode(secret, "tls.key"));
    }

    PemKeyCertOptions addTo(PemKeyCertOptions options) {
        return options.addCertValue(Buffer.buffer(chain)).addKeyValue(Buffer.buffer(key));
    }

    /** Throws unless both can be read and belong together. Vert.x would find a wrong key only in each handshake. */
    void check(Vertx vertx) throws Exception {
        var options = addTo(new PemKeyCertOptions());
        var alias = options.loadKeyStore(vertx).aliases().nextElement();
        var keys = (X509KeyManager) options.getKeyManagerFactory(vertx).getKeyManagers()[0];
        var privateKey = keys.getPrivateKey(alias);
        var signature = Signature.getInstance(
                switch (privateKey.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> privateKey.getAlgorithm();
                });
        signature.initSign(privateKey);
        var signed = signature.sign();
        signature.initVerify(keys.getCertificateChain(alias)[0].getPublicKey());
        if (!signature.verify(signed)) {
            throw new InvalidKeyException("the key belongs to another certificate");
        }
    }

    /** Leaves the key out. */
    @Override
    public String toString() {
        return name;
    }

    private static String decode(Secret secret, String field) {
        return new String(Base64.getDecoder().decode(secret.getData().getOrDefault(field, "")), UTF_8);
    }
}
