package dev.pinion.cli.code;

import static java.util.stream.Collectors.joining;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.runtime.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A function's files as they were read, and what they tell of its language and its handler. */
record Project(Listing listing, Contents contents) {
    static final String ALTERNATIVES = "Move out what the function does not need, or write a Function with"
            + " spec.source.archive, which downloads a zip file, or with an image.";

    /** Far more than a Function holds, since code that is too large to deploy can still run here. */
    private static final long MOST_BYTES = 32 << 20;

    private static final int MOST_SHOWN = 8;

    static Project read(Listing listing) {
        var sizes = new HashMap<String, Long>();
        listing.files().forEach((name, entry) -> sizes.put(name, entry.size()));
        long total = sizes.values().stream().mapToLong(Long::longValue).sum();
        if (total > MOST_BYTES) {
            throw new Failure(Contents.tooLarge(total, sizes), ALTERNATIVES);
        }
        if (total == 0) {
            throw new Failure(listing.given() + " has no code", "Name a file with a handler, or its folder.");
        }
        var bytes = new HashMap<String, byte[]>();
        listing.files().forEach((name, entry) -> {
            try {
                bytes.put(listing.isFolder() ? name : importable(name), Files.readAllBytes(entry.path()));
            } catch (IOException e) {
                throw Listing.unreadable(entry.path(), e);
            }
        });
        var contents = Contents.of(bytes);
        if (contents.files().isEmpty()) {
            throw new Failure(
                    some(contents.names().toList()) + " is not text in UTF-8",
                    "Save the code as UTF-8. If it is an archive, unpack it and name the folder.");
        }
        return new Project(listing, contents);
    }

    /** None, or more than one, if the files do not tell. */
    List<Language> languages() {
        var left = Stream.of(Language.values())
                .filter(language -> contents.names().anyMatch(name -> Handlers.isSource(name, language)))
                .toList();
        for (var sign : List.<Predicate<Language>>of(
                language -> !Handlers.all(contents, language).isEmpty(),
                language -> contents.files().containsKey(language.dependencyFile()))) {
            if (left.size() > 1 && left.stream().anyMatch(sign)) {
                left = left.stream().filter(sign).toList();
            }
        }
        return left;
    }

    Language language() {
        var found = languages();
        if (found.size() == 1) {
            return found.get(0);
        }
        throw found.isEmpty()
                ? new Failure(
                        listing.given() + " is no Python, JavaScript or Java, going by the file names",
                        "Name a .py, .js or .java file, or a Runtime of your own with --runtime and --handler.")
                : new Failure(
                        listing.given() + " has code for "
                                + found.stream().map(Language::id).collect(joining(" and ")),
                        "Choose one with --runtime.");
    }

    /** @param earlier stays the handler for as long as the code has it */
    String handler(Language language, Optional<String> earlier) {
        var all = Handlers.all(contents, language);
        // A Java class may be named without its package.
        var kept = earlier.filter(handler -> Handlers.isBound(contents, handler)
                || all.stream()
                        .anyMatch(found -> found.handler().equals(handler)
                                || (language == Language.JAVA && found.handler().endsWith("." + handler))));
        if (kept.isPresent()) {
            return kept.get();
        }
        if (all.isEmpty()) {
            // The code may make its handler in a way that does not show, and the runtime will tell if it has none.
            return earlier.orElseThrow(() -> new Failure(
                    "Found no " + language.id() + " handler in " + listing.given(),
                    "Write a function that takes (event, context), or name one with --handler module.function."));
        }
        var likeliest = Handlers.likeliest(all);
        if (likeliest.size() > 1) {
            throw new Failure(
                    listing.given() + " has several handlers: " + some(likeliest), "Choose one with --handler.");
        }
        return likeliest.get(0);
    }

    /** What the user may believe to be part of the function, and is not. */
    List<String> remarks(Optional<Language> language) {
        var remarks = new ArrayList<String>();
        if (!listing.leftOut().isEmpty()) {
            remarks.add("Left out: " + some(listing.leftOut()) + ".");
        }
        language.map(Language::dependencyFile)
                .filter(file ->
                        !listing.isFolder() && Files.exists(listing.given().resolveSibling(file)))
                .ifPresent(file -> remarks.add("Left out: " + file + ". To include it, name the folder."));
        return remarks;
    }

    /** In a handler, a dot would part a package from its module, and a space cannot be written. */
    private static String importable(String file) {
        int dot = file.lastIndexOf('.');
        return dot < 0
                ? file
                : file.substring(0, dot).replaceAll("[ .]", "_")
                        + file.substring(dot).toLowerCase(Locale.ROOT);
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_SHOWN).collect(joining(", "))
                + (names.size() > MOST_SHOWN ? " and " + (names.size() - MOST_SHOWN) + " more" : "");
    }
}
