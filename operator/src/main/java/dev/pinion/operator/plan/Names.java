package dev.pinion.operator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.Json;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Names and hashes that stay the same from one run, and one release, to the next. */
public final class Names {
    private static final int HASH_LENGTH = 8;

    private Names() {}

    public static long hash(Object value) {
        try {
            var digest = MessageDigest.getInstance("SHA-256")
                    .digest(Json.canonical(value).getBytes(UTF_8));
            return ByteBuffer.wrap(digest).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String shortHash(Object value) {
        return HexFormat.of().toHexDigits(hash(value)).substring(0, HASH_LENGTH);
    }

    /** The prefix, cut as far as needed, then the suffix and a hash of both. */
    public static String unique(String prefix, String suffix, int maxLength) {
        var tail = suffix + "-" + shortHash(List.of(prefix, suffix));
        return prefix.substring(0, Math.min(prefix.length(), maxLength - tail.length())) + tail;
    }

    /** The nearest valid label value to free text. */
    public static String labelValue(String text) {
        var allowed = text.replaceAll("[^A-Za-z0-9._-]", "_");
        return allowed.substring(0, Math.min(allowed.length(), 63)).replaceAll("^[._-]+|[._-]+$", "");
    }

    public static String serviceHost(String name, String namespace, String clusterDomain) {
        return name + "." + namespace + ".svc." + clusterDomain;
    }
}
