package dev.pinion.router.proxy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import org.jspecify.annotations.Nullable;

/** What a request asks for: its method, host and target. */
final class RequestLine {
    private RequestLine() {}

    /** Why it cannot be passed on; null when it can. */
    static @Nullable String flaw(HttpServerRequest request) {
        // With two, the router and the function could each believe another.
        if (request.authority() == null
                || request.headers().getAll(HttpHeaders.HOST).size() > 1) {
            return "Send exactly one valid Host header.";
        }
        if (request.method().equals(HttpMethod.CONNECT)) {
            return "CONNECT is not supported.";
        }
        // HTTP/2 lets them through, but they would split the line that the pod gets.
        if (hasSpaceOrControl(request.uri())) {
            return "Percent-encode the spaces and control characters in the path and query.";
        }
        return null;
    }

    /** Such a request has all arrived with its head. An HTTP/2 head does not tell. */
    static boolean hasNoBody(HttpServerRequest request) {
        var headers = request.headers();
        return request.version() != HttpVersion.HTTP_2
                && !headers.contains(HttpHeaders.CONTENT_LENGTH)
                && !headers.contains(HttpHeaders.TRANSFER_ENCODING)
                && !headers.contains(HttpHeaders.EXPECT)
                && !headers.contains(HttpHeaders.UPGRADE);
    }

    /** Netty reads a target as Latin-1 and writes it as UTF-8, which would encode raw UTF-8 twice. */
    static String target(HttpServerRequest request) {
        return new String(request.uri().getBytes(ISO_8859_1), UTF_8);
    }

    /** HTTP/2 has no place for the scheme and host with which an HTTP/1 target may begin. */
    static String http2Target(HttpServerRequest request) {
        var uri = request.uri();
        if (uri.startsWith("/") || uri.equals("*")) {
            return uri;
        }
        return request.query() == null ? request.path() : request.path() + "?" + request.query();
    }

    private static boolean hasSpaceOrControl(String target) {
        for (int index = 0; index < target.length(); index++) {
            if (target.charAt(index) <= ' ' || target.charAt(index) == 0x7f) {
                return true;
            }
        }
        return false;
    }
}
