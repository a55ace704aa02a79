package dev.pinion.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns arguments into sources. One that cannot be listed fails when it is read, so mistakes keep their order. */
final class Sources {
    private Sources() {}

    static List<Source> list(List<String> arguments, InputStream stdin) {
        return arguments.stream()
                .flatMap(argument -> list(argument, stdin).stream())
                .toList();
    }

    private static List<Source> list(String argument, InputStream stdin) {
        if (argument.equals("-")) {
            return List.of(new Source("<stdin>", false, () -> Source.bytes(stdin)));
        }
        if (argument.isEmpty()) {
            return List.of(refused("\"\"", "the name is empty; write a file, a folder or -"));
        }
        try {
            var path = Path.of(argument);
            return Files.isDirectory(path) ? folder(path) : List.of(file(path, false));
        } catch (InvalidPathException e) {
            return List.of(refused(argument, "not a path (" + e.getReason() + "); write a file, a folder or -"));
        }
    }

    private static List<Source> folder(Path folder) {
        var found = new ArrayList<Source>();
        walk(folder, new HashSet<>(), found);
        return found.isEmpty()
                ? List.of(refused(folder.toString(), "has no .yaml, .yml or .json file; name a folder of manifests"))
                : found;
    }

    private static void walk(Path folder, Set<Path> visited, List<Source> found) {
        try {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            for (var entry : entries(folder)) {
                var name = entry.getFileName().toString();
                if (Files.isDirectory(entry)) {
                    if (!name.startsWith(".")) {
                        walk(entry, visited, found);
                    }
                } else if (Stream.of(".yaml", ".yml", ".json").anyMatch(name::endsWith) && !isSpecial(entry)) {
                    found.add(file(entry, true));
                }
            }
        } catch (IOException e) {
            found.add(new Source(folder.toString(), true, () -> {
                throw e;
            }));
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (var entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A pipe that nobody named may have no writer, and opening it would wait for ever. */
    private static boolean isSpecial(Path entry) {
        return Files.exists(entry) && !Files.isRegularFile(entry);
    }

    private static Source file(Path path, boolean inFolder) {
        return new Source(path.toString(), inFolder, () -> {
            try (var in = Files.newInputStream(path)) {
                return Source.bytes(in);
            }
        });
    }

    private static Source refused(String name, String problem) {
        return new Source(name, false, () -> {
            throw new Unreadable(problem);
        });
    }
}
