package dev.pinion.router.proxy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.router.table.Door;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.util.AsciiString;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.HostAndPort;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Which headers cross the router. */
final class Headers {
    private static final List<CharSequence> HOP_BY_HOP = Stream.of(
                    "connection",
                    "keep-alive",
                    "proxy-connection",
                    "te",
                    "transfer-encoding",
                    "upgrade",
                    "http2-settings")
            .<CharSequence>map(AsciiString::cached)
            .toList();
    private static final Set<String> NEVER_DROPPED = Set.of("content-length", "host");
    private static final String FORWARDED_FOR = "X-Forwarded-For";
    private static final String FORWARDED_PROTO = "X-Forwarded-Proto";

    private Headers() {}

    static void copy(MultiMap from, MultiMap to) {
        to.addAll(from);
        for (var listed : from.getAll(HttpHeaders.CONNECTION)) {
            for (var name : listed.split(",", -1)) {
                // Without its length, a body would be read as the next request.
                if (!NEVER_DROPPED.contains(name.strip().toLowerCase(Locale.ROOT))) {
                    to.remove(name.strip());
                }
            }
        }
        HOP_BY_HOP.forEach(to::remove);
    }

    static void forward(HttpServerRequest request, Door door, List<Filter> filters, MultiMap to) {
        copy(request.headers(), to);
        to.remove(RouteTable.RULE_HEADER);
        if (request.version() == HttpVersion.HTTP_2) {
            to.set(HttpHeaders.HOST, request.authority().toString()); // HTTP/2 carries it elsewhere.
        }
        if (door.isEdge()) {
            var chain = new ArrayList<>(to.getAll(FORWARDED_FOR));
            chain.add(request.remoteAddress().hostAddress());
            to.set(FORWARDED_FOR, String.join(", ", chain));
            if (!to.contains(FORWARDED_PROTO)) {
                to.set(FORWARDED_PROTO, request.isSSL() ? "https" : "http");
            }
        }
        for (var filter : filters) {
            var modifier = filter.requestHeaderModifier();
            if (modifier != null) {
                modifier.remove().forEach(to::remove);
                modifier.set().forEach(header -> to.set(header.name(), bytes(header)));
                modifier.add().forEach(header -> to.add(header.name(), bytes(header)));
            }
        }
    }

    /** Turns forwarded headers into those of an HTTP/2 request. */
    static void adaptToHttp2(HttpServerRequest request, HttpClientRequest upstream) {
        var headers = upstream.headers();
        var host = headers.get(HttpHeaders.HOST);
        // Given apart from the host, port 80 would be left out.
        upstream.authority(host == null ? request.authority() : HostAndPort.create(host, -1));
        headers.remove(HttpHeaders.HOST);
        // By this a gRPC server knows that its trailers will arrive.
        var accepted = request.getHeader(HttpHeaderNames.TE);
        if (accepted != null && AsciiString.containsIgnoreCase(accepted, HttpHeaderValues.TRAILERS)) {
            headers.set(HttpHeaderNames.TE, HttpHeaderValues.TRAILERS);
        }
    }

    /** Netty writes one byte for each character, and a question mark for those that need more. */
    private static String bytes(Filter.Header header) {
        return new String(header.value().getBytes(UTF_8), ISO_8859_1);
    }

    static boolean asksForWebSocket(HttpServerRequest request) {
        var headers = request.headers();
        return headers.contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)
                && request.version() == HttpVersion.HTTP_1_1
                && request.method().equals(HttpMethod.GET)
                && !headers.contains(HttpHeaders.TRANSFER_ENCODING)
                && requireNonNullElse(headers.get(HttpHeaders.CONTENT_LENGTH), "0")
                        .equals("0");
    }

    static void addWebSocketUpgrade(MultiMap headers) {
        headers.set(HttpHeaders.CONNECTION, HttpHeaders.UPGRADE).set(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET);
    }
}
