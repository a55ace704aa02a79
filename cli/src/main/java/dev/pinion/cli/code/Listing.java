package dev.pinion.cli.code;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.runtime.SourceDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Which files belong to a function. Two listings have equal {@link #files} if none was touched in between. */
public final class Listing {
    private static final int MOST_FILES = 10_000;
    private static final Set<String> GENERATED = Set.of("node_modules", "__pycache__", "__MACOSX");

    public record Entry(Path path, long size, FileTime changed) {}

    private final Path given;
    private final Path root;
    private final SortedMap<String, Entry> files = new TreeMap<>();
    private final List<String> leftOut = new ArrayList<>();

    private Listing(Path given, Path root) {
        this.given = given;
        this.root = root;
    }

    public static Listing of(Path given) {
        try {
            var listing = new Listing(given, given.toRealPath());
            if (Files.isDirectory(given)) {
                listing.walk(listing.root, "", List.of(listing.root));
            } else if (Files.isRegularFile(given)) {
                listing.add(nameOf(given), listing.root);
            } else {
                throw new Failure(given + " is no file or folder", "Save the code in a file.");
            }
            return listing;
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(given, e);
        }
    }

    /** By their relative paths. */
    public SortedMap<String, Entry> files() {
        return files;
    }

    List<String> leftOut() {
        return leftOut;
    }

    Path given() {
        return given;
    }

    boolean isFolder() {
        return Files.isDirectory(root);
    }

    /** Of the folder or the file. */
    String name() {
        return nameOf(given.toAbsolutePath().normalize());
    }

    static Failure unreadable(Path path, Throwable cause) {
        if (cause instanceof NoSuchFileException missing) {
            return new Failure("There is no file or folder " + missing.getFile(), "Check the path.");
        }
        return cause instanceof AccessDeniedException denied
                ? new Failure("You may not read " + denied.getFile(), "Make it readable, or move it away.")
                : new Failure("Cannot read " + path + ": " + Failure.reason(cause), "Check the path.");
    }

    /** @param above the real folders that lead here, so that a link to one of them ends the walk */
    private void walk(Path folder, String prefix, List<Path> above) throws IOException {
        List<Path> entries;
        try (var listed = Files.list(folder)) {
            entries = listed.sorted().toList();
        }
        for (var entry : entries) {
            var name = prefix + nameOf(entry);
            if (isNoCode(entry) || !(Files.isRegularFile(entry) || Files.isDirectory(entry))) {
                leftOut.add(name);
                continue;
            }
            var real = entry.toRealPath();
            if (!real.startsWith(root)) {
                leftOut.add(name + " (a link that leaves the folder)");
            } else if (above.contains(real) || (Files.isSymbolicLink(entry) && liesInNoCode(real))) {
                leftOut.add(name + " (a link)");
            } else if (Files.isDirectory(real)) {
                walk(
                        real,
                        name + "/",
                        Stream.concat(above.stream(), Stream.of(real)).toList());
            } else {
                add(name, real);
            }
        }
    }

    private void add(String name, Path file) throws IOException {
        if (!SourceDocument.isSafePath(name)) {
            throw new Failure(
                    "The name of " + name.replaceAll("\\p{Cc}", "?") + " has a backslash or a control character",
                    "Rename it.");
        }
        if (files.size() == MOST_FILES) {
            throw new Failure(
                    given + " has more than " + MOST_FILES + " files", "Name a folder that has only the function.");
        }
        var attributes = Files.readAttributes(file, BasicFileAttributes.class);
        files.put(name, new Entry(file, attributes.size(), attributes.lastModifiedTime()));
    }

    private boolean liesInNoCode(Path real) {
        return Stream.iterate(real, path -> !root.equals(path), Path::getParent).anyMatch(this::isNoCode);
    }

    private boolean isNoCode(Path entry) {
        var name = nameOf(entry);
        if (name.startsWith(".") || GENERATED.contains(name)) {
            return true;
        }
        if (!Files.isDirectory(entry)) {
            return name.endsWith("~") || (name.startsWith("#") && name.endsWith("#")); // An editor's copies.
        }
        // Further down, target may be a package.
        boolean built = name.equals("target")
                && (root.equals(entry.getParent()) || Files.exists(entry.resolveSibling("pom.xml")));
        return built || Files.exists(entry.resolve("pyvenv.cfg")) || Files.exists(entry.resolve("conda-meta"));
    }

    /** A URI has the name's own bytes, which toString() would garble in a locale that is not UTF-8. */
    private static String nameOf(Path path) {
        var whole = path.toUri().getPath().replaceFirst("/$", "");
        return whole.substring(whole.lastIndexOf('/') + 1);
    }
}
