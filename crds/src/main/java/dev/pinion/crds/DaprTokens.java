package dev.pinion.crds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The token by which a shared daprd shows who it is. Routers read no tenant's Secret, so they know only its hash. */
public final class DaprTokens {
    public static final String HEADER = "dapr-api-token";

    private DaprTokens() {}

    public static String hash(String token) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
