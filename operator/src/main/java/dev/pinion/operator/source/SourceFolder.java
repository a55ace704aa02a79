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
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.eclipse.jgit.util.FileUtils;

/** Where a bundle or an archive is unpacked. Nothing is written outside it, by a path or through a link. */
final class SourceFolder {
    private static final String WHITEOUT = ".wh.";
    private static final String OPAQUE = WHITEOUT + WHITEOUT + ".opq";

    private final Path root;

    private SourceFolder(Path root) {
        this.root = root;
    }

    static SourceFolder at(Path folder) throws IOException {
        return new SourceFolder(Files.createDirectories(folder).toRealPath());
    }

    /** As a layer of an image: its whiteouts hide what was there before, wherever they stand in it. */
    void untar(InputStream layer) throws IOException {
        var tar = new TarArchiveInputStream(layer, UTF_8.name());
        var ofLayer = new HashSet<Path>();
        for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            var path = inside(entry.getName());
            var name = String.valueOf(path.getFileName());
            if (path.equals(root)) {
                continue;
            }
            if (name.equals(OPAQUE)) {
                hideChildren(requireNonNull(path.getParent()), ofLayer);
            } else if (name.startsWith(WHITEOUT)) {
                var hidden = path.resolveSibling(name.substring(WHITEOUT.length()));
                hide(inside(root.relativize(hidden).toString()), ofLayer);
            } else {
                write(entry, tar, path);
                // A layer need not list the folders above a file.
                Stream.iterate(path, above -> !root.equals(above), Path::getParent)
                        .forEach(ofLayer::add);
            }
        }
    }

    void add(String name, InputStream content) throws IOException {
        Files.copy(content, inside(name), StandardCopyOption.REPLACE_EXISTING);
    }

    private void write(TarArchiveEntry entry, InputStream content, Path path) throws IOException {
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
                    inside(entry.getLinkName()), path, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        } else if (entry.isFile()) {
            Files.copy(content, path);
            path.toFile().setExecutable((entry.getMode() & 0b001_000_000) != 0, false);
        }
    }

    /** Makes the folders above it. */
    private Path inside(String name) throws IOException {
        var path = root.resolve(name.replaceFirst("^/+", "")).normalize();
        boolean linked = Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(Files::isSymbolicLink);
        if (!path.startsWith(root) || linked) {
            throw new Unavailable("the source's " + name + " leads out of it, or through a link");
        }
        Files.createDirectories(requireNonNull(path.getParent()));
        return path;
    }

    private static void hide(Path path, Set<Path> kept) throws IOException {
        if (!kept.contains(path)) {
            delete(path);
        } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            hideChildren(path, kept);
        }
    }

    private static void hideChildren(Path folder, Set<Path> kept) throws IOException {
        try (var children = Files.list(folder)) {
            for (var child : children.toList()) {
                hide(child, kept);
            }
        }
    }

    private static void delete(Path path) throws IOException {
        FileUtils.delete(path.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING);
    }
}
