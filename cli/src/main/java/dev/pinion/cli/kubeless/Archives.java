package dev.pinion.cli.kubeless;

import dev.pinion.crds.runtime.SourceDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks, in memory, the archive that a Function holds. */
final class Archives {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_ENTRIES = 20_000;
    private static final int DECODERS_KIB = 128 << 10;

    private final Map<String, byte[]> files = new TreeMap<>();
    private int room = MOST_BYTES;
    private int entries;

    private Archives() {}

    static Map<String, byte[]> unpack(byte[] content, boolean zip) throws Obstacle {
        var archive = new Archives();
        try {
            if (zip) {
                archive.unzip(content);
            } else {
                archive.untar(content);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Obstacle.mistake(
                    Content.FUNCTION,
                    "cannot be read as a " + (zip ? "zip" : "tar") + " file (" + e.getMessage()
                            + "); correct it, or function-content-type");
        }
        return archive.files;
    }

    private void unzip(byte[] content) throws IOException, Obstacle {
        try (var zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                try (var in = zip.getInputStream(entry)) {
                    add(entry.getName(), entry.isDirectory(), entry.isUnixSymlink(), in);
                }
            }
        }
    }

    private void untar(byte[] content) throws IOException, Obstacle {
        InputStream in = new ByteArrayInputStream(content);
        if (!TarArchiveInputStream.matches(content, content.length)) {
            in = new CompressorStreamFactory(true, DECODERS_KIB).createCompressorInputStream(in);
        }
        try (var tar = new TarArchiveInputStream(in, "UTF-8")) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                add(entry.getName(), entry.isDirectory(), entry.isSymbolicLink() || entry.isLink(), tar);
            }
        }
    }

    private void add(String written, boolean folder, boolean link, InputStream in) throws IOException, Obstacle {
        var content = in.readNBytes(room + 1);
        room -= content.length;
        if (room < 0 || ++entries > MOST_ENTRIES) {
            throw Obstacle.unsupported(Content.FUNCTION, "unpacks to more than a Function holds; " + Content.HOST_IT);
        }
        var name = written.replace('\\', '/').replaceFirst("^(\\./)+", "");
        if (folder || name.startsWith("__MACOSX/")) {
            return;
        }
        if (link) {
            throw Obstacle.unsupported(Content.FUNCTION, "holds the link " + name + "; pack the file in its place");
        }
        if (!SourceDocument.isSafePath(name)) {
            throw Obstacle.mistake(Content.FUNCTION, "holds " + name + "; pack it with relative paths");
        }
        files.put(name, content);
    }
}
