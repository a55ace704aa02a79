package dev.pinion.e2e.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.broker.calls.Response;
import dev.pinion.broker.calls.Trip;
import dev.pinion.broker.calls.Trips;
import dev.pinion.crds.calls.CallbackUrl;
import dev.pinion.e2e.support.Certificates;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A callback connects to the address that was checked, and must still hold the certificate against the URL's host. */
class CallbackTlsIT {
    /** On a busy machine, a JVM's first handshake can outlast the default of 10 s. */
    private static final int PATIENCE_SECONDS = 120;

    @Test
    void theCertificateMustBeThatOfTheHost(@TempDir Path folder) {
        var certificate = folder.resolve("certificate");
        var key = folder.resolve("key");
        Certificates.selfSigned("localhost", certificate, key);
        var vertx = Vertx.vertx();
        try {
            var identity =
                    new PemKeyCertOptions().setCertPath(certificate.toString()).setKeyPath(key.toString());
            int port = vertx.createHttpServer(new HttpServerOptions()
                            .setSslHandshakeTimeout(PATIENCE_SECONDS)
                            .setSsl(true)
                            .setKeyCertOptions(identity))
                    .requestHandler(request -> request.response().end())
                    .listen(0, Daemon.LOOPBACK)
                    .await()
                    .actualPort();
            var trust = new PemTrustOptions().addCertPath(certificate.toString());
            var trips = new Trips(
                    vertx,
                    vertx.createHttpClient(new HttpClientOptions()
                            .setSslHandshakeTimeout(PATIENCE_SECONDS)
                            .setTrustOptions(trust)));

            assertThat(post(trips, "https://localhost:" + port))
                    .returns("", Response::failure)
                    .returns(200, Response::status);
            assertThat(post(trips, "https://" + Daemon.LOOPBACK + ":" + port).failure())
                    .contains("subject alternative names");
        } finally {
            vertx.close().await();
        }
    }

    private static Response post(Trips trips, String url) {
        var trip = new Trip(
                CallbackUrl.parse(url), true, "POST", "/", List.of(), PATIENCE_SECONDS * 1000, Trip.DETAIL_BYTES);
        return trips.make(trip, new byte[0], null, Future::succeededFuture).await();
    }
}
