package dev.pinion.crds.calls;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A callback's URL, or an entry of an allow-list, in the parts that are compared and then called.
 *
 * @param host in lower case; an IPv6 address has no brackets
 * @param path as it was written, still percent-encoded
 * @param query with its question mark, or empty
 */
public record CallbackUrl(boolean secure, String host, int port, String path, String query) {
    private static final int MAX_LENGTH = 2048;

    /** In each spelling that some server resolves, which would lead out of an allowed prefix. */
    private static final Pattern DOT_SEGMENT =
            Pattern.compile("(?i)(/|%(25)*(2f|5c))(\\.|%(25)*2e){1,2}($|/|;|%(25)*(2f|5c|3b|3f|23|00|09|20))");

    /** Throws IllegalArgumentException, which names the mistake. */
    public static CallbackUrl parse(String text) {
        require(text.length() <= MAX_LENGTH, "it has more than " + MAX_LENGTH + " characters");
        require(text.matches("[!-~]*"), "percent-encode its spaces, and what is not ASCII");
        URI uri;
        try {
            uri = new URI(text);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("it is no URL: " + e.getReason(), e);
        }
        boolean secure = "https".equalsIgnoreCase(uri.getScheme());
        require(secure || "http".equalsIgnoreCase(uri.getScheme()), "it must begin with http:// or https://");
        require(uri.getHost() != null, "it has no valid host");
        require(uri.getRawUserInfo() == null, "it must have no user name or password");
        require(uri.getPort() != 0 && uri.getPort() <= 65_535, "its port must be from 1 to 65535");
        require(!DOT_SEGMENT.matcher(uri.getRawPath()).find(), "its path must have no . or .. segment");
        int usualPort = secure ? 443 : 80;
        return new CallbackUrl(
                secure,
                uri.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", ""),
                uri.getPort() < 0 ? usualPort : uri.getPort(),
                uri.getRawPath().isEmpty() ? "/" : uri.getRawPath(),
                uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
    }

    /** A prefix counts in whole segments, as a Route's does. */
    public boolean allows(CallbackUrl other) {
        return secure == other.secure
                && host.equals(other.host)
                && port == other.port
                && (other.path + "/").startsWith(path.endsWith("/") ? path : path + "/");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
