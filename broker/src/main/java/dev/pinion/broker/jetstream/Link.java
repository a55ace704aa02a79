package dev.pinion.broker.jetstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.broker.Keys;
import dev.pinion.broker.Loop;
import dev.pinion.broker.Trouble;
import dev.pinion.crds.broker.Pem;
import dev.pinion.crds.broker.Server;
import io.nats.client.Connection;
import io.nats.client.ConnectionListener;
import io.nats.client.ErrorListener;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamOptions;
import io.nats.client.Nats;
import io.nats.client.Options;
import io.nats.client.impl.Headers;
import io.vertx.core.Future;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The connection to a NATS server, and what its failures mean to a user. */
final class Link {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Loop loop;
    private final Server server;
    private final Runnable onChange;
    private volatile @Nullable Session session;
    private volatile String lastError = "";
    private boolean closed;

    record Session(Connection connection, JetStream streams, JetStreamManagement management) {}

    interface Request<T> {
        T send(JetStreamManagement management) throws IOException, JetStreamApiException;
    }

    /** {@code onChange} runs on the loop when the connection is lost or back. */
    Link(Loop loop, Server server, Runnable onChange) {
        this.loop = loop;
        this.server = server;
        this.onChange = onChange;
    }

    Future<Void> connect() {
        return loop.blocking(this::connectOnce)
                .recover(this::explained)
                .compose(
                        connected -> connected.getServerInfo().isJetStreamAvailable()
                                ? Future.succeededFuture()
                                : Future.failedFuture(
                                        Trouble.stuck(
                                                "NoJetStream",
                                                "The NATS server at " + server
                                                        + " has no JetStream. Start it with --jetstream; NATS Streaming itself is not supported.")));
    }

    /** Throws {@link Trouble} while there is no connection. */
    Session session() {
        var current = session;
        if (current == null || current.connection().getStatus() != Connection.Status.CONNECTED) {
            throw unreachable(lastError.isEmpty() ? "the connection is lost" : lastError);
        }
        return current;
    }

    <T> Future<T> ask(Request<T> request) {
        return loop.blocking(() -> request.send(session().management())).recover(this::explained);
    }

    /** Completes once the server has stored it. */
    Future<Void> publish(String subject, Headers headers, byte[] data) {
        return Loop.attempt(() -> loop.adopt(session().streams().publishAsync(subject, headers, data)))
                .transform(result -> result.succeeded() ? Future.succeededFuture() : explained(result.cause()));
    }

    void offer(String subject, Headers headers, byte[] data) {
        try {
            session().connection().publish(subject, headers, data);
        } catch (Trouble | IllegalStateException | IllegalArgumentException e) {
            // Whoever offers also publishes, and hears of it there.
        }
    }

    Future<Void> close() {
        return loop.blocking(this::disconnect).mapEmpty();
    }

    private synchronized boolean disconnect() throws InterruptedException {
        closed = true;
        var current = session;
        if (current == null) {
            return false;
        }
        try {
            session().connection().flush(Duration.ofSeconds(2)); // The last acknowledgements.
        } catch (TimeoutException | Trouble e) {
            lastError = Trouble.describe(e);
        }
        current.connection().close();
        return true;
    }

    private synchronized Connection connectOnce() throws IOException, InterruptedException {
        var current = session;
        // The client gives up for good when its credentials are refused twice.
        if (!closed && (current == null || current.connection().getStatus() == Connection.Status.CLOSED)) {
            var connection = Nats.connect(options());
            var requests = JetStreamOptions.builder().requestTimeout(TIMEOUT).build();
            session = new Session(connection, connection.jetStream(requests), connection.jetStreamManagement(requests));
        }
        var connection = session().connection();
        lastError = "";
        return connection;
    }

    private Options options() {
        var options = new Options.Builder()
                .connectionName("pinion-broker")
                .connectionTimeout(TIMEOUT)
                .maxReconnects(-1)
                .reconnectWait(Duration.ofMillis(500))
                .reconnectBufferSize(0) // A sender must hear at once that nothing can be stored.
                .pingInterval(Duration.ofSeconds(10))
                .requestCleanupInterval(TIMEOUT)
                .maxMessagesInOutgoingQueue(0) // A full queue would block the loop. What fills it is bounded.
                .hostnameResolveMode(
                        Options.HostnameResolveMode.HappyEyeballs) // The others lose the name that TLS checks.
                .ignoreDiscoveredServers()
                .connectionListener(new Changes())
                .errorListener(new Errors());
        try {
            options.servers(server.url().strip().split("\\s*,\\s*", -1));
        } catch (IllegalArgumentException e) {
            throw Trouble.stuck(
                    "UrlInvalid",
                    "\"" + server + "\" is no URL of a NATS server; write one such as nats://nats.default:4222.");
        }
        if (server.username() != null) {
            options.userInfo(
                    server.username().toCharArray(),
                    requireNonNullElse(server.password(), "").toCharArray());
        } else if (server.token() != null) {
            options.token(server.token().toCharArray());
        }
        if (server.credentials() != null) {
            options.authHandler(Nats.staticCredentials(server.credentials().getBytes(UTF_8)));
        }
        if (server.tls() != null || server.url().contains("tls://")) {
            options.sslContext(
                    new Keys(requireNonNullElse(server.tls(), new Pem(null, null, null))).context(loop.vertx()));
        }
        return options.build();
    }

    private <T> Future<T> explained(Throwable failure) {
        for (var cause : Trouble.causes(failure)) {
            if (cause instanceof Trouble) {
                return Future.failedFuture(cause);
            }
            if (cause instanceof IllegalArgumentException) { // Such as a message that is larger than the server takes.
                return Future.failedFuture(refused(Trouble.describe(cause)));
            }
            if (cause instanceof JetStreamApiException refusal) {
                return Future.failedFuture(refused(refusal.getErrorDescription()));
            }
        }
        var text = failure instanceof CancellationException ? "no answer in time" : Trouble.describe(failure);
        return Future.failedFuture(
                text.startsWith("Unable to connect") && !lastError.isEmpty()
                        ? unreachable(lastError)
                        : unreachable(text));
    }

    private Trouble refused(String why) {
        return why.contains("maximum bytes")
                ? Trouble.failing("StoreFull", "The bus has reached its retention.maxBytes.")
                : Trouble.failing("StoreRefused", "JetStream at " + server + " refuses: " + why + ".");
    }

    private Trouble unreachable(String why) {
        return why.toLowerCase(Locale.ROOT).matches("(?s).*(authorization|authentication).*")
                ? Trouble.stuck(
                        "StoreUnauthorized", "The NATS server at " + server + " does not accept the credentials.")
                : Trouble.failing(
                        "StoreUnreachable",
                        "Cannot reach the NATS server at " + server + ": " + why.replaceAll("\\S*@", "") + ".");
    }

    private final class Changes implements ConnectionListener {
        @Override
        @SuppressWarnings("deprecation") // It is the interface's one abstract method.
        public void connectionEvent(Connection connection, Events event) {
            if (session != null
                    && (event == Events.RESUBSCRIBED || (event == Events.DISCONNECTED && lastError.isEmpty()))) {
                loop.run(onChange);
            }
        }
    }

    private final class Errors implements ErrorListener {
        @Override
        public void errorOccurred(Connection connection, String error) {
            lastError = error;
        }

        @Override
        public void exceptionOccurred(Connection connection, Exception exception) {
            lastError = Trouble.describe(exception);
        }
    }
}
