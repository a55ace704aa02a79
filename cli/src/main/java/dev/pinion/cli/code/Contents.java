package dev.pinion.cli.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Json;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.Language;
import dev.pinion.crds.runtime.SourceDocument;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Files as a Function holds them: as text, or else in base64. */
public record Contents(SortedMap<String, String> files, SortedMap<String, String> binaryFiles) {
    /** Of each of the two maps, in the CRD. */
    private static final int MOST_FILES = 256;

    private static final int LARGEST_SHOWN = 3;

    public static Contents of(Map<String, byte[]> bytes) {
        var contents = new Contents(new TreeMap<>(), new TreeMap<>());
        bytes.forEach((name, content) -> text(name, content)
                .ifPresentOrElse(
                        text -> contents.files.put(name, text),
                        () -> contents.binaryFiles.put(name, Base64.getEncoder().encodeToString(content))));
        return contents;
    }

    /** Why no Function can hold this code, if none can. */
    public static Optional<String> excess(String function, SourceCode code) {
        int most = Math.max(code.files().size(), code.binaryFiles().size());
        if (most > MOST_FILES) {
            return Optional.of("The code has " + most + " files, and a Function holds " + MOST_FILES);
        }
        int size = Json.canonical(SourceDocument.of(function, code)).getBytes(UTF_8).length;
        if (size <= SourceDocument.SIZE_LIMIT) {
            return Optional.empty();
        }
        var sizes = new HashMap<String, Long>();
        code.files().forEach((name, text) -> sizes.put(name, (long) text.getBytes(UTF_8).length));
        code.binaryFiles().forEach((name, text) -> sizes.put(name, text.length() * 3L / 4));
        return Optional.of(tooLarge(size, sizes));
    }

    static String tooLarge(long size, Map<String, Long> sizes) {
        return "The code takes " + kib(size) + ", and a Function holds " + kib(SourceDocument.SIZE_LIMIT)
                + ". The largest: "
                + sizes.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(LARGEST_SHOWN)
                        .map(file -> file.getKey() + " (" + kib(file.getValue()) + ")")
                        .collect(joining(", "));
    }

    Stream<String> names() {
        return Stream.concat(files.keySet().stream(), binaryFiles.keySet().stream());
    }

    /** Good enough to find names in, whatever the encoding. */
    String roughText(String name) {
        return files.containsKey(name)
                ? files.get(name)
                : new String(Base64.getDecoder().decode(binaryFiles.getOrDefault(name, "")), ISO_8859_1);
    }

    /** Data keeps its bytes. Code is freed of what Windows adds, since not every compiler and installer takes it. */
    private static Optional<String> text(String name, byte[] content) {
        if (Stream.of(Language.values())
                .noneMatch(language -> Handlers.isSource(name, language) || name.equals(language.dependencyFile()))) {
            return decode(content, UTF_8);
        }
        boolean utf16 = content.length > 1
                && (ByteBuffer.wrap(content).getChar() == 0xFEFF
                        || ByteBuffer.wrap(content).getChar() == 0xFFFE);
        return decode(content, utf16 ? UTF_16 : UTF_8).map(text -> text.replaceFirst("^\uFEFF", ""));
    }

    private static Optional<String> decode(byte[] content, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                            .decode(ByteBuffer.wrap(content))
                            .toString())
                    .filter(text -> text.indexOf('\0') < 0);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String kib(long bytes) {
        return (bytes + 1023) / 1024 + " KiB";
    }
}
