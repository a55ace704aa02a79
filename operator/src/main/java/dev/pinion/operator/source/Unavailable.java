package dev.pinion.operator.source;

import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.stream.Stream;

/** Why a repository or an image cannot be read, in words for a status. They hold no credential, and nothing that a server sent. */
public final class Unavailable extends RuntimeException {
    public Unavailable(String why) {
        super(why, null, false, false);
    }

    /** {@code settings} says how its reader is told of a private authority or of plain HTTP. */
    static Unavailable reaching(String host, Exception failure, String settings) {
        var causes = Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        if (causes.stream().anyMatch(javax.net.ssl.SSLException.class::isInstance)) {
            return new Unavailable("no trusted TLS connection to " + host + "; " + settings);
        }
        var why = causes.stream().anyMatch(UnknownHostException.class::isInstance)
                ? "there is no such host"
                : causes.stream().anyMatch(SocketTimeoutException.class::isInstance)
                        ? "it does not answer in time"
                        : "the connection failed";
        return new Unavailable("cannot reach " + host + ": " + why);
    }
}
