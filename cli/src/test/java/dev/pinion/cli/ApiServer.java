package dev.pinion.cli;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server on loopback that a test speaks for, with a kubeconfig that leads to its namespace {@code team}. */
record ApiServer(HttpServer server, Path kubeconfig) {
    static ApiServer start(Path folder, HttpHandler handler) throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        var config = """
                current-context: test
                clusters: [{name: test, cluster: {server: 'http://127.0.0.1:%d'}}]
                contexts:
                  - {name: test, context: {cluster: test, namespace: team}}
                  - {name: other, context: {cluster: test, namespace: other}}
                  - {name: dangling, context: {cluster: absent}}
                """.formatted(server.getAddress().getPort());
        return new ApiServer(server, Files.writeString(folder.resolve("config"), config));
    }

    void stop() {
        server.stop(0);
        System.clearProperty("kubeconfig"); // The commands set it.
    }
}
