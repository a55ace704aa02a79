package dev.pinion.operator.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** Content that was asked for by its digest. What was read of it counts only once {@link #verify} has returned. */
final class Addressed extends DigestInputStream {
    private static final Map<String, String> ALGORITHMS = Map.of("sha256", "SHA-256", "sha512", "SHA-512");

    private final String wanted;

    Addressed(InputStream content, String wanted) {
        super(content, algorithmOf(wanted));
        this.wanted = wanted;
    }

    /** Reads the rest, since a parser stops at the end of its format. */
    void verify() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        if (!wanted.endsWith(":" + HexFormat.of().formatHex(digest.digest()))) {
            throw new Unavailable("what the registry sent as " + wanted + " has another digest; push the image again");
        }
    }

    private static MessageDigest algorithmOf(String digest) {
        try {
            return MessageDigest.getInstance(ALGORITHMS.getOrDefault(digest.replaceFirst(":.*", ""), "unknown"));
        } catch (NoSuchAlgorithmException e) {
            throw new Unavailable("\"" + digest + "\" is no sha256 or sha512 digest");
        }
    }
}
