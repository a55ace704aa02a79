package dev.pinion.broker;

import dev.pinion.crds.broker.Pem;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/** A client's TLS settings, in the forms that the libraries take. The server's name is always checked. */
public record Keys(Pem pem) {
    public Optional<PemTrustOptions> trust() {
        return Optional.ofNullable(pem.authorities())
                .map(text -> new PemTrustOptions().addCertValue(Buffer.buffer(text)));
    }

    public Optional<PemKeyCertOptions> identity() {
        if (pem.certificate() == null && pem.key() == null) {
            return Optional.empty();
        }
        if (pem.certificate() == null || pem.key() == null) {
            throw Trouble.stuck("TlsInvalid", "Give both the client's certificate and its key, or neither.");
        }
        return Optional.of(new PemKeyCertOptions()
                .setCertValue(Buffer.buffer(pem.certificate()))
                .setKeyValue(Buffer.buffer(pem.key())));
    }

    public <T extends NetClientOptions> T applyTo(T options) {
        options.setSsl(true).setHostnameVerificationAlgorithm("HTTPS");
        trust().ifPresent(options::setTrustOptions);
        identity().ifPresent(options::setKeyCertOptions);
        return options;
    }

    public SSLContext context(Vertx vertx) {
        var identity = identity();
        try {
            var trust = trust().isPresent() ? trust().get().getTrustManagerFactory(vertx) : publicAuthorities();
            var context = SSLContext.getInstance("TLS");
            context.init(
                    identity.isPresent()
                            ? identity.get().getKeyManagerFactory(vertx).getKeyManagers()
                            : null,
                    new TrustManager[] {new NameCheck((X509ExtendedTrustManager) trust.getTrustManagers()[0])},
                    null);
            return context;
        } catch (Exception e) {
            throw Trouble.stuck("TlsInvalid", "A certificate or key cannot be read: " + Trouble.describe(e));
        }
    }

    private static TrustManagerFactory publicAuthorities() throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        return factory;
    }

    /** The NATS client does not ask its sockets to compare the certificate with the host. */
    private static final class NameCheck extends X509ExtendedTrustManager {
        private final X509ExtendedTrustManager trust;

        NameCheck(X509ExtendedTrustManager trust) {
            this.trust = trust;
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            var parameters = ((SSLSocket) socket).getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            ((SSLSocket) socket).setSSLParameters(parameters);
            trust.checkServerTrusted(chain, type, socket);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            throw unexpected();
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
            throw unexpected();
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket)
                throws CertificateException {
            throw unexpected();
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine)
                throws CertificateException {
            throw unexpected();
        }

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
            throw unexpected();
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return trust.getAcceptedIssuers();
        }

        private static CertificateException unexpected() {
            return new CertificateException("this context is for client sockets only");
        }
    }
}
