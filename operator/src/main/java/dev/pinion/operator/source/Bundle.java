package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.eclipse.jgit.util.FileUtils;

/** Unpacks an image that holds source code. Nothing is written outside the folder, by a path or through a link. */
final class Bundle {
    private static final String WHITEOUT = ".wh.";

    private Bundle() {}

    /** Returns the image's digest. */
    static String unpack(Registry registry, Path folder) throws IOException {
        var digest = registry.digest();
        var manifest = registry.manifest(digest);
        if (manifest.has("manifests")) { // Source is the same on every platform.
            manifest = registry.manifest(manifest.at("/manifests/0/digest").asText());
        }
        for (var layer : manifest.path("layers")) {
            var type = layer.path("mediaType").asText();
            if (!type.endsWith("gzip") && !type.endsWith("tar")) {
                throw new Unavailable("the bundle has a layer of the type " + type + "; push it with gzip");
            }
            try (var blob = registry.blob(layer.path("digest").asText())) {
                extract(type.endsWith("gzip") ? new GZIPInputStream(blob) : blob, folder);
            }
        }
        return digest;
    }

    static void extract(InputStream layer, Path folder) throws IOException {
        var root = Files.createDirectories(folder).toRealPath();
        var tar = new TarArchiveInputStream(layer, UTF_8.name());
        var written = new HashSet<Path>();
        for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            var path = inside(root, entry.getName());
            var name = String.valueOf(path.getFileName());
            if (path.equals(root)) {
                continue;
            }
            if (name.equals(WHITEOUT + WHITEOUT + ".opq")) {
                deleteAllBut(written, requireNonNull(path.getParent()));
            } else if (name.startsWith(WHITEOUT)) {
                var hidden = path.resolveSibling(name.substring(WHITEOUT.length()));
                delete(inside(root, root.relativize(hidden).toString()));
            } else {
                write(entry, tar, root, path);
                written.add(path);
            }
        }
    }

    private static void write(TarArchiveEntry entry, InputStream content, Path root, Path path) throws IOException {
        if (entry.isDirectory() && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        delete(path);
        if (entry.isDirectory()) {
            Files.createDirectory(path);
        } else if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
            Files.copy(
                    inside(root, entry.getLinkName()),
                    path,
                    LinkOption.NOFOLLOW_LINKS,
                    StandardCopyOption.COPY_ATTRIBUTES);
        } else if (entry.isFile()) {
            Files.copy(content, path);
            path.toFile().setExecutable((entry.getMode() & 0b001_000_000) != 0, false);
        }
    }

    /** Makes the folders above it. */
    static Path inside(Path root, String name) throws IOException {
        var path = root.resolve(name.replaceFirst("^/+", "")).normalize();
        boolean linked = Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(Files::isSymbolicLink);
        if (!path.startsWith(root) || linked) {
            throw new Unavailable("the source's " + name + " leads out of it, or through a link");
        }
        Files.createDirectories(requireNonNull(path.getParent()));
        return path;
    }

    private static void deleteAllBut(Set<Path> kept, Path folder) throws IOException {
        try (var children = Files.list(folder)) {
            for (var old : children.filter(child -> !kept.contains(child)).toList()) {
                delete(old);
            }
        }
    }

    private static void delete(Path path) throws IOException {
        FileUtils.delete(path.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING);
    }
}
