package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** TLS that trusts some authorities besides the public ones. A context is costly to make, so the last few are kept. */
final class Trust {
    static final int KEPT = 16;

    /** By their authorities, the least recently used first. */
    private static final Map<String, SSLContext> contexts = new LinkedHashMap<>(KEPT, 0.75f, true);

    private Trust() {}

    /** Throws {@link Unavailable} unless {@code authorities} is blank or in PEM form. */
    static synchronized SSLContext in(String authorities) {
        var context = contexts.computeIfAbsent(authorities, Trust::create);
        if (contexts.size() > KEPT) {
            contexts.remove(contexts.keySet().iterator().next());
        }
        return context;
    }

    private static SSLContext create(String authorities) {
        try {
            if (authorities.isBlank()) {
                return SSLContext.getDefault();
            }
            var trusted = new ArrayList<Certificate>(CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(authorities.getBytes(UTF_8))));
            trusted.addAll(List.of(((X509TrustManager) managers(null)[0]).getAcceptedIssuers()));
            var store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (int i = 0; i < trusted.size(); i++) {
                store.setCertificateEntry(Integer.toString(i), trusted.get(i));
            }
            var context = SSLContext.getInstance("TLS");
            context.init(null, managers(store), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new Unavailable("the authority's certificate is not in PEM form");
        }
    }

    private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }
}
