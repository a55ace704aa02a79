package dev.pinion.router;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fabric8.kubernetes.api.model.Secret;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.util.Base64;

/** A certificate chain and its key, in PEM form. */
public record Certificate(String name, String chain, String key) {
    static Certificate of(Secret secret) {
        return new Certificate(secret.getMetadata().getName(), decode(secret, "tls.crt"), decode(secret, "tls.key"));
    }

    PemKeyCertOptions addTo(PemKeyCertOptions options) {
        return options.addCertValue(Buffer.buffer(chain)).addKeyValue(Buffer.buffer(key));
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
