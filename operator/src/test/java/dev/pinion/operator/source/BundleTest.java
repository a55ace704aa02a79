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
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleTest {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, byte[]> byDigest = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    BundleTest() throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(byDigest.get(exchange.getRequestURI().getPath().replaceFirst(".*/", "")));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource({"256, tar", "256, tar+gzip", "512, tar+gzip"})
    void whatMatchesItsDigestIsUnpacked(int bits, String type) throws Exception {
        var layer = store(bits, type.equals("tar") ? tar("mine") : gzip(tar("mine")));
        var manifest = store(256, manifest(type, layer));
        var index = store(
                256,
                "{\"manifests\": [{\"digest\": \"%s\"}]}\n".formatted(manifest).getBytes(UTF_8));

        assertThat(unpack(index)).isEqualTo(index);
        assertThat(folder.resolve("main.py")).hasContent("mine");
    }

    @Test
    void aLayerThatWasSwappedIsRefused() throws Exception {
        var layer = store(256, tar("mine"));
        var manifest = store(256, manifest("tar", layer));
        byDigest.put(layer, tar("other"));

        assertThatThrownBy(() -> unpack(manifest)).hasMessageContaining(layer + " has another digest");
    }

    @Test
    void aManifestThatWasSwappedIsRefused() throws Exception {
        var manifest = store(256, manifest("tar", store(256, tar("mine"))));
        byDigest.put(manifest, manifest("tar", store(256, tar("other"))));

        assertThatThrownBy(() -> unpack(manifest)).hasMessageContaining(manifest + " has another digest");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDigestThatCannotBeCheckedIsRefused() throws Exception {
        byDigest.put("md5:00", tar("mine"));
        var manifest = store(256, manifest("tar", "md5:00"));

        assertThatThrownBy(() -> unpack(manifest)).hasMessageContaining("\"md5:00\" is no sha256 or sha512 digest");
    }

    private String unpack(String digest) throws IOException {
        var image = ImageName.of("127.0.0.1:" + server.getAddress().getPort() + "/bundle@" + digest);
        return Bundle.unpack(new Registry(image, new Access(Map.of(), "", true, ""), AllowedHosts.ALL, "http"), folder);
    }

    private String store(int bits, byte[] content) throws NoSuchAlgorithmException {
        var digest = "sha" + bits + ":"
                + HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-" + bits).digest(content));
        byDigest.put(digest, content);
        return digest;
    }

    private static byte[] manifest(String type, String layer) {
        return "{\"layers\": [{\"mediaType\": \"application/vnd.oci.image.layer.v1.%s\", \"digest\": \"%s\"}]}"
                .formatted(type, layer)
                .getBytes(UTF_8);
    }

    /** Padded far beyond its last entry, as tar does with a large blocking factor. */
    private static byte[] tar(String content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(bytes, 64 << 10)) {
            var entry = new TarArchiveEntry("main.py");
            entry.setSize(content.length());
            tar.putArchiveEntry(entry);
            tar.write(content.getBytes(UTF_8));
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }
}
