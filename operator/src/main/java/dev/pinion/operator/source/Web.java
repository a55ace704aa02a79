package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.HttpsURLConnection;

/** Requests to servers that a tenant names. Each host is checked, also after a redirect, and credentials go to the first alone. */
record Web(AllowedHosts hosts, Access access) {
    static final int TIMEOUT_MILLIS = 15_000;
    private static final int MAX_REDIRECTS = 5;
    private static final String AUTHORIZATION = "Authorization";

    static {
        System.setProperty("sun.net.http.allowRestrictedHeaders", "true"); // For Host.
    }

    /** The caller disconnects it. */
    HttpURLConnection send(String method, URI first, Map<String, String> headers) throws IOException {
        var url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
                throw new Unavailable(first.getHost() + " leads to something that is no http or https URL");
            }
            var connection = open(method, url, hosts.check(url.getHost()));
            boolean sameServer = url.getScheme().equals(first.getScheme())
                    && url.getAuthority().equals(first.getAuthority());
            headers.forEach((name, value) -> {
                if (sameServer || !name.equals(AUTHORIZATION)) {
                    connection.setRequestProperty(name, value);
                }
            });
            var location = awaitStatus(connection) / 100 == 3 ? connection.getHeaderField("Location") : null;
            if (!sameServer && connection.getResponseCode() == 401) {
                connection.disconnect();
                throw new Unavailable(first.getHost() + " redirects to " + url.getHost()
                        + ", which asks for credentials; name that server itself");
            }
            if (location == null) {
                return connection;
            }
            connection.disconnect();
            url = url.resolve(parse(location));
        }
        throw new Unavailable(first.getHost() + " redirects without end");
    }

    static URI parse(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw new Unavailable("a URL cannot be read: " + e.getReason());
        }
    }

    static Map<String, String> basic(Optional<String> login) {
        return login.map(text ->
                        Map.of(AUTHORIZATION, "Basic " + Base64.getEncoder().encodeToString(text.getBytes(UTF_8))))
                .orElse(Map.of());
    }

    /** The time-outs are of each read, which a server that drips its headers would never reach. */
    private static int awaitStatus(HttpURLConnection connection) throws IOException {
        var watchdog = CompletableFuture.runAsync(
                connection::disconnect, CompletableFuture.delayedExecutor(2L * TIMEOUT_MILLIS, TimeUnit.MILLISECONDS));
        try {
            return connection.getResponseCode();
        } catch (IOException e) {
            connection.disconnect();
            throw e;
        } finally {
            watchdog.cancel(false);
        }
    }

    /** Plain HTTP goes to the address that was checked. With TLS, the certificate binds the name. */
    HttpURLConnection open(String method, URI url, Optional<InetAddress> checked) throws IOException {
        var bound = checked.filter(unused -> url.getScheme().equals("http"));
        var target = bound.isPresent()
                ? new URL(
                        "http",
                        bound.get().getHostAddress(),
                        url.getPort(),
                        url.toURL().getFile())
                : url.toURL();
        var connection = (HttpURLConnection) target.openConnection();
        connection.setRequestProperty("Host", url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort()));
        if (connection instanceof HttpsURLConnection secure) {
            secure.setSSLSocketFactory(Trust.in(access.authorities()).getSocketFactory());
        }
        connection.setRequestMethod(method);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("User-Agent", "git/2.0 (pinion)"); // Some git servers answer others with a page.
        return connection;
    }
}
