package dev.pinion.runtime;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Unix socket at which links arrive. */
final class Listener implements AutoCloseable {
    /** macOS has the lowest limit. */
    private static final int LONGEST_PATH = 100;

    private static final int BACKLOG = 1024;

    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final Path path;

    Listener(Path wanted) throws IOException {
        server.bind(wanted.toString().length() > LONGEST_PATH ? null : UnixDomainSocketAddress.of(wanted), BACKLOG);
        path = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
    }

    String path() {
        return path.toString();
    }

    Link accept() throws IOException {
        return new Link(server.accept());
    }

    @Override
    public void close() {
        try {
            server.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // Nothing will connect to it again.
        }
    }
}
