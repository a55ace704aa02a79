package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @TempDir
    Path scratch;

    @Test
    void aZipFileIsUnpacked() throws Exception {
        fetch(zip("lib/util.py"));

        assertThat(scratch.resolve("code/lib/util.py")).hasContent("code");
    }

    @Test
    void anotherFileKeepsTheNameInItsUrl() throws Exception {
        fetch("code".getBytes(UTF_8));

        assertThat(scratch.resolve("code/main.py")).hasContent("code");
    }

    @Test
    void nothingIsWrittenOutsideTheFolder() {
        assertThatThrownBy(() -> fetch(zip("../outside"))).hasMessageContaining("leads out of it");
        assertThat(scratch.toFile().list()).containsExactly("code");
    }

    private static byte[] zip(String name) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write("code".getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private void fetch(byte[] content) throws Exception {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, content.length);
                exchange.getResponseBody().write(content);
            }
        });
        server.start();
        try {
            var checksum = "sha256:"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
            new Archive("http://127.0.0.1:" + server.getAddress().getPort() + "/a/main.py?b=c", checksum)
                    .unpackInto(scratch.resolve("code"));
        } finally {
            server.stop(0);
        }
    }
}
