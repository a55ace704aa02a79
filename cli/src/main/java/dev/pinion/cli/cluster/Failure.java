package dev.pinion.cli.cluster;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** What stops a command, as one line for a person: the cause, then the remedy. */
public final class Failure extends RuntimeException {
    public Failure(String cause, String remedy) {
        super((cause.strip().replaceFirst("\\.$", "") + ". " + remedy).replaceAll("\\s+", " "));
    }

    /** Explains a request to the API server that failed. */
    public static Failure of(KubernetesClientException e, String server) {
        if (e.getCode() > 0) {
            var status = e.getStatus();
            return ofAnswer(
                    e.getCode(),
                    status == null || status.getMessage() == null ? "HTTP " + e.getCode() : status.getMessage());
        }
        return causes(e).anyMatch(SSLException.class::isInstance)
                ? new Failure(
                        "No trusted connection to " + server + ": " + reason(e),
                        "Get a new kubeconfig for this cluster.")
                : new Failure(
                        "Cannot reach the cluster at " + server + ": " + reason(e),
                        "Check that it is up, or choose another with --context.");
    }

    public static Failure notInstalled(KubernetesClient client) {
        return new Failure(
                "Pinion is not installed in the cluster at " + client.getMasterUrl(),
                "Install it, or choose another cluster with --context.");
    }

    public static Failure ofAnswer(int code, String message) {
        return switch (code) {
            case 401 ->
                new Failure("The cluster does not accept your credentials", "Log in again, or get a new kubeconfig.");
            case 403 -> new Failure("Forbidden: " + message, "Ask the cluster's administrator for that right.");
            default -> new Failure("The API server refused: " + message, "Mend that, or try again.");
        };
    }

    /** The innermost cause. The JDK's network errors often have no message. */
    public static String reason(Throwable error) {
        if (causes(error).anyMatch(e -> e instanceof UnresolvedAddressException || e instanceof UnknownHostException)) {
            return "no such host";
        }
        var innermost = causes(error).reduce((outer, inner) -> inner).orElse(error);
        if (innermost instanceof TimeoutException) {
            return "no answer in time";
        }
        return requireNonNullElse(
                innermost.getMessage(),
                causes(error).anyMatch(ConnectException.class::isInstance)
                        ? "connection refused"
                        : innermost.getClass().getSimpleName());
    }

    public static Stream<Throwable> causes(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause);
    }
}
