package dev.pinion.router.proxy;

import io.netty.util.AsciiString;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The little that the router knows of gRPC. It never reads a message. */
final class Grpc {
    static final String CONTENT_TYPE = "application/grpc";
    static final CharSequence STATUS = AsciiString.cached("grpc-status");

    // UNKNOWN, DEADLINE_EXCEEDED, RESOURCE_EXHAUSTED, UNIMPLEMENTED, INTERNAL, UNAVAILABLE and DATA_LOSS.
    private static final Set<String> FAULTS = Set.of("2", "4", "8", "12", "13", "14", "15");

    private Grpc() {}

    /** The statuses that the router gives itself. */
    enum Status {
        OK("0"),
        DEADLINE_EXCEEDED("4"),
        PERMISSION_DENIED("7"),
        RESOURCE_EXHAUSTED("8"),
        UNIMPLEMENTED("12"),
        INTERNAL("13"),
        UNAVAILABLE("14");

        private final String code;

        Status(String code) {
            this.code = code;
        }

        /** The message must be printable ASCII, with no percent sign. */
        void addTo(MultiMap fields, String message) {
            fields.set(STATUS, code).set("grpc-message", message);
        }
    }

    /** Not so for gRPC-Web, which is plain HTTP. */
    static boolean isCall(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2) {
            return false;
        }
        var type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        int end = CONTENT_TYPE.length();
        return type != null
                && type.regionMatches(true, 0, CONTENT_TYPE, 0, end)
                && (type.length() == end || type.charAt(end) == '+' || type.charAt(end) == ';');
    }

    /** Whether a call that is over failed through no fault of the caller's. */
    static boolean hasFailed(HttpServerRequest request) {
        return isCall(request) && FAULTS.contains(String.valueOf(status(request.response())));
    }

    /** The status of a call that is over; null when it was cut short. */
    static @Nullable String status(HttpServerResponse response) {
        var status = response.headers().get(STATUS);
        return status != null ? status : response.trailers().get(STATUS);
    }
}
