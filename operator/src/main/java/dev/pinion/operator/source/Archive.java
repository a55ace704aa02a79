package dev.pinion.operator.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Downloads source code, checks it, and unpacks it. What is no zip or tar file is kept under the name in its URL. */
public record Archive(String url, String checksum) {
    static final long SIZE_LIMIT = 256L << 20;
    private static final int SIGNATURE_BYTES = 512;

    /** Throws {@link Unavailable} if it cannot be had. */
    public void unpackInto(Path folder) throws IOException {
        var location = Web.parse(url);
        var file = Files.createTempFile("archive", "");
        try {
            var found = download(location, file);
            if (!found.equalsIgnoreCase(checksum)) {
                throw new Unavailable("its checksum is " + found + ", and not the one in spec.source.archive");
            }
            unpack(file, Path.of("/" + location.getPath()), SourceFolder.at(folder));
        } finally {
            Files.delete(file);
        }
    }

    private static String download(URI location, Path file) {
        var access = new Access(Map.of(), "", true, "use a certificate of a public authority");
        try {
            var connection = new Web(AllowedHosts.ALL, access).send("GET", location, Map.of());
            if (connection.getResponseCode() != 200) {
                throw new Unavailable(location.getHost() + " answers " + connection.getResponseCode());
            }
            try (var in = new DigestInputStream(connection.getInputStream(), MessageDigest.getInstance("SHA-256"))) {
                var bounded = BoundedInputStream.builder()
                        .setInputStream(in)
                        .setMaxCount(SIZE_LIMIT + 1)
                        .get();
                if (Files.copy(bounded, file, StandardCopyOption.REPLACE_EXISTING) > SIZE_LIMIT) {
                    throw new Unavailable("it is larger than " + (SIZE_LIMIT >> 20) + " MiB");
                }
                return "sha256:"
                        + HexFormat.of().formatHex(in.getMessageDigest().digest());
            }
        } catch (IOException | NoSuchAlgorithmException e) {
            throw Unavailable.reaching(location.getHost(), e, access.settings());
        }
    }

    private static void unpack(Path file, Path name, SourceFolder folder) throws IOException {
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SIGNATURE_BYTES);
            var start = in.readNBytes(SIGNATURE_BYTES);
            in.reset();
            if (ZipArchiveInputStream.matches(start, start.length)) {
                unzip(file, folder);
            } else if (GzipCompressorInputStream.matches(start, start.length)) {
                folder.untar(new GZIPInputStream(in));
            } else if (BZip2CompressorInputStream.matches(start, start.length)) {
                folder.untar(new BZip2CompressorInputStream(in));
            } else if (TarArchiveInputStream.matches(start, start.length)) {
                folder.untar(in);
            } else if (name.getFileName() == null) {
                throw new Unavailable("it is no zip or tar file, and its URL names no file");
            } else {
                folder.add(name.getFileName().toString(), in);
            }
        }
    }

    private static void unzip(Path file, SourceFolder folder) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            for (var entry :
                    zip.stream().filter(listed -> !listed.isDirectory()).toList()) {
                folder.add(entry.getName(), zip.getInputStream(entry));
            }
        }
    }
}
