package dev.pinion.e2e.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** HAProxy on one thread, as the yardstick and as the function behind both proxies. */
final class Haproxy {
    private static final String CONFIGURATION = """
            global
              nbthread 1
              maxconn 1000
            listen only
              mode http
              timeout connect 2s
              timeout client 1m
              timeout server 1m
              bind %s:%d
            %s
            """;

    private Haproxy() {}

    static Server origin() throws IOException, InterruptedException {
        return start(Core.LOAD, "http-request return status 200 content-type text/plain string 'Hello, world'");
    }

    static Server proxyTo(Server origin) throws IOException, InterruptedException {
        return start(
                Core.PROXY,
                "option forwardfor",
                "http-reuse always",
                "server origin " + Server.LOOPBACK + ":" + origin.port);
    }

    private static Server start(Core core, String... settings) throws IOException, InterruptedException {
        int port = Server.freePort();
        var file = Files.createTempFile("haproxy", ".cfg");
        try {
            Files.writeString(file, CONFIGURATION.formatted(Server.LOOPBACK, port, String.join("\n", settings)));
            return new Server(core.start(List.of("haproxy", "-db", "-f", file.toString())), port);
        } finally {
            Files.delete(file);
        }
    }
}
