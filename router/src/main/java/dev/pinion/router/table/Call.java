package dev.pinion.router.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayDeque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a request that routing looks at.
 *
 * @param host in lower case, with no port
 * @param path as it was sent, still percent-encoded
 */
public record Call(
        String method, String host, String path, @Nullable String query, MultiMap headers) {
    public static Call of(HttpServerRequest request) {
        var authority = request.authority();
        var host = authority == null ? "" : authority.host().toLowerCase(Locale.ROOT);
        return new Call(
                request.method().name(),
                host.endsWith(".") ? host.substring(0, host.length() - 1) : host,
                requireNonNullElse(request.path(), ""),
                request.query(),
                request.headers());
    }

    @Nullable
    String header(String name) {
        return headers.contains(name) ? String.join(",", headers.getAll(name)) : null;
    }

    @Nullable
    String parameter(String name) {
        for (var pair : requireNonNullElse(query, "").split("&", -1)) {
            var parts = pair.split("=", 2);
            if (name.equals(decode(parts[0]))) {
                return parts.length == 1 ? "" : decode(parts[1]);
            }
        }
        return null;
    }

    private static @Nullable String decode(String text) {
        try {
            return QueryStringDecoder.decodeComponent(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    boolean mayHaveDotSegments() {
        return path.contains("/.") || path.contains("/%2");
    }

    /** This call as a server that resolves {@code .} and {@code ..} would see it. */
    Call resolved() {
        var segments = new ArrayDeque<String>();
        boolean dots = false;
        for (var segment : path.split("/", -1)) {
            var plain = segment.replace("%2e", ".").replace("%2E", ".");
            dots = plain.equals(".") || plain.equals("..");
            if (!dots) {
                segments.addLast(segment);
            } else if (plain.equals("..") && segments.size() > 1) {
                segments.removeLast();
            }
        }
        if (dots) {
            segments.addLast(""); // /a/b/.. is /a/, not /a.
        }
        return new Call(method, host, String.join("/", segments), query, headers);
    }
}
