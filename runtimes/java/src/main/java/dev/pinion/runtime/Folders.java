package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;

/** Puts code on disk, and finds it there. */
final class Folders {
    private Folders() {}

    /** Writes the {@code files} and {@code binaryFiles} of a document. */
    static void unpack(Document document, Path folder) throws LoadException {
        for (var file : document.map("files").entrySet()) {
            write(folder, file.getKey(), file.getValue().getBytes(UTF_8));
        }
        for (var file : document.map("binaryFiles").entrySet()) {
            writeBase64(folder, file.getKey(), file.getValue());
        }
    }

    static void writeBase64(Path folder, String name, String content) throws LoadException {
        try {
            write(folder, name, Base64.getDecoder().decode(content));
        } catch (IllegalArgumentException e) {
            throw LoadException.code("The content of " + name + " is not base64");
        }
    }

    static Path resolve(Path folder, String name) throws LoadException {
        for (var part : name.split("/", -1)) {
            if (part.isEmpty() || part.equals(".") || part.equals("..") || part.contains("\\")) {
                throw LoadException.code("The path \"" + name + "\" is not a plain relative one");
            }
        }
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw LoadException.code("The path \"" + name + "\" cannot name a file: " + e.getReason());
        }
    }

    static void copy(Path from, Path to) throws LoadException {
        if (!Files.isDirectory(from)) {
            throw LoadException.code("There is no folder " + from);
        }
        try {
            for (var file : find(from, "")) {
                var name = from.relativize(file).toString();
                // A mounted ConfigMap has each file again under ..data and under a dated folder.
                if (!name.startsWith("..")) {
                    var copy = to.resolve(name);
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy).toFile().setWritable(true);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw LoadException.code("The folder " + from + " cannot be copied: " + e.getMessage());
        }
    }

    /** The files under a folder whose names end so, in a fixed order. */
    static List<Path> find(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> path.toString().endsWith(ending) && Files.isRegularFile(path))
                    .sorted()
                    .toList();
        }
    }

    static void delete(Path folder) {
        try (var paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What stays behind is under TMPDIR.
        }
    }

    private static void write(Path folder, String name, byte[] content) throws LoadException {
        var file = resolve(folder, name);
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        } catch (IOException e) {
            // Not its message, whose path is another at each start.
            throw LoadException.code(
                    name + " cannot be written: " + e.getClass().getSimpleName());
        }
    }
}
