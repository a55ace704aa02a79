package dev.pinion.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The classes that the code declares, each with its file as the user named it. */
record ClassIndex(Map<String, String> files) {
    static ClassIndex read(Path file) throws IOException {
        var files = new LinkedHashMap<String, String>();
        var parts = Files.readString(file).split("\0", -1);
        for (int i = 0; i + 1 < parts.length; i += 2) {
            files.put(parts[i], parts[i + 1]);
        }
        return new ClassIndex(files);
    }

    void write(Path file) throws IOException {
        var text = new StringBuilder();
        files.forEach(
                (name, source) -> text.append(name).append('\0').append(source).append('\0'));
        Files.writeString(file, text);
    }

    /** The full name for what a handler calls a class. A name that the code does not declare may be a dependency's. */
    String resolve(String name) throws LoadException {
        if (files.containsKey(name)) {
            return name;
        }
        var found = bySimpleName(name::equals);
        if (found.isEmpty()) {
            // Qinling's default entry is main.main.
            found = bySimpleName(name::equalsIgnoreCase);
        }
        if (found.size() > 1) {
            throw LoadException.code(
                    "Several classes are called " + name + ". Name one in full: " + String.join(", ", found));
        }
        return found.isEmpty() ? name : found.get(0);
    }

    /** The class that is named like a file, or else the file's first. */
    String mainClass(String file) throws LoadException {
        var declared = files.entrySet().stream()
                .filter(entry ->
                        entry.getValue().equals(file) && !entry.getKey().contains("$"))
                .map(Map.Entry::getKey)
                .toList();
        return declared.stream()
                .filter(name -> ("/" + file).endsWith("/" + simpleName(name) + ".java"))
                .findFirst()
                .or(() -> declared.stream().findFirst())
                .orElseThrow(() -> LoadException.code(file + " declares no class"));
    }

    /** An exception in a line, which begins with the place in the code that it came from. */
    String describe(Throwable thrown) {
        for (var frame : thrown.getStackTrace()) {
            var file = files.get(frame.getClassName());
            if (file != null && frame.getLineNumber() > 0) {
                return file + ":" + frame.getLineNumber() + ": " + thrown;
            }
        }
        return thrown.toString();
    }

    private List<String> bySimpleName(Predicate<String> wanted) {
        var found = new ArrayList<String>();
        for (var name : files.keySet()) {
            if (wanted.test(simpleName(name))) {
                found.add(name);
            }
        }
        return found;
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
