package dev.pinion.broker.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.events.Webhook;
import io.vertx.core.MultiMap;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Checks what a caller shows, in a time that tells nothing of what is right. */
public final class Credentials {
    private static final String BEARER = "Bearer ";

    private Credentials() {}

    public static boolean hasToken(MultiMap headers, String token) {
        var shown = requireNonNullElse(headers.get("Authorization"), "");
        return !token.isEmpty()
                && shown.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && same(shown.substring(BEARER.length()), token);
    }

    static boolean isSigned(MultiMap headers, byte[] body, Webhook.Hmac hmac, String key) {
        var algorithm = requireNonNullElse(hmac.algorithm(), "sha256");
        var shown = requireNonNullElse(headers.get(requireNonNullElse(hmac.header(), "X-Hub-Signature-256")), "")
                .replaceFirst("^(?i)(sha[0-9]+|v[0-9])=", "");
        if (key.isEmpty()) {
            return false;
        }
        try {
            var mac = Mac.getInstance("Hmac" + algorithm.toUpperCase(Locale.ROOT));
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), mac.getAlgorithm()));
            var signature = mac.doFinal(body);
            return same(shown.toLowerCase(Locale.ROOT), HexFormat.of().formatHex(signature))
                    || same(shown, Base64.getEncoder().encodeToString(signature));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static boolean same(String shown, String right) {
        return MessageDigest.isEqual(shown.getBytes(UTF_8), right.getBytes(UTF_8));
    }
}
