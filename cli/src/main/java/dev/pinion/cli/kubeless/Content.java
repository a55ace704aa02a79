package dev.pinion.cli.kubeless;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.code.Contents;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.Language;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Makes {@code spec.source} of a Kubeless Function's runtime, handler, content and dependencies. */
final class Content {
    static final String FUNCTION = "spec.function";
    static final String HOST_IT =
            "put the archive on a web server, and write its URL here with the type url+zip or url+compressedtar";

    private static final String TYPE = "spec.function-content-type";
    private static final String RUNTIME = "spec.runtime";
    private static final String HANDLER = "spec.handler";
    private static final String CHECKSUM = "spec.checksum";
    private static final Pattern TYPES = Pattern.compile("(text|base64|url|)(?:\\+(zip|compressedtar))?(\\+deps)?");
    private static final Pattern RUNTIMES = Pattern.compile("(python|nodejs|java)(?:CE|_distroless)?[:0-9.]*");

    private final Fields fields;
    private final Language language;
    private final String content;
    private final String checksum;
    private final String handler;

    private Content(Fields fields) throws Obstacle {
        this.fields = fields;
        language = language(fields);
        content = fields.takeText(FUNCTION);
        checksum = fields.takeText(CHECKSUM).strip();
        handler = fields.takeText(HANDLER);
    }

    static SourceCode convert(Fields fields, String name) throws Obstacle {
        var source = new Content(fields).source();
        var excess = Contents.excess(name, source);
        if (excess.isPresent()) {
            throw Obstacle.unsupported(FUNCTION, "too large. " + excess.get() + "; " + HOST_IT);
        }
        return source;
    }

    private static Language language(Fields fields) throws Obstacle {
        var runtime = fields.takeText(RUNTIME);
        var known = RUNTIMES.matcher(runtime);
        if (runtime.isEmpty()) {
            throw Obstacle.mistake(RUNTIME, "missing; write one such as python3.7");
        }
        if (!known.matches()) {
            throw Obstacle.unsupported(
                    RUNTIME,
                    "Pinion has no runtime for " + runtime + ", only python, nodejs and java; build it into an image,"
                            + " or write a Function for a Runtime of your own");
        }
        if (!runtime.equals(known.group(1))) {
            fields.note(
                    RUNTIME,
                    runtime + " becomes " + known.group(1)
                            + (runtime.matches("python:?2.*")
                                    ? ", which is Python 3; port the code"
                                    : ", in the version that Pinion has"));
        }
        return Language.named(known.group(1)).orElseThrow();
    }

    private SourceCode source() throws Obstacle {
        var written = fields.takeText(TYPE);
        var type = TYPES.matcher(written);
        if (!type.matches()) {
            throw Obstacle.mistake(
                    TYPE,
                    "\"" + written
                            + "\" is unknown; write text, base64 or url, then perhaps +zip or +compressedtar, then perhaps +deps");
        }
        if (content.isBlank()) {
            throw Obstacle.mistake(FUNCTION, "missing; write the code");
        }
        if (!handler.matches("\\S+\\.[^.\\s/]+")) {
            throw Obstacle.mistake(HANDLER, (handler.isEmpty() ? "missing" : "not valid") + "; write file.function");
        }
        if (!checksum.matches("|sha256:[0-9a-fA-F]{64}")) {
            throw Obstacle.mistake(CHECKSUM, "not valid; write sha256: and the 64 digits that sha256sum prints");
        }
        var packing = type.group(2);
        // With +deps Kubeless goes by the archive's file alone, as Pinion does where there is no such field.
        var deps = type.group(3) == null ? fields.takeText("spec.deps") : "";
        var dependencies = deps.isBlank() ? null : deps;
        if (type.group(1).equals("url")) {
            var archive = archive(packing);
            var called = packing == null ? handlerIn(archive.url()) : handler;
            return new SourceCode(language.id(), called, Map.of(), Map.of(), null, archive, dependencies, timeout());
        }
        var contents = contents(type.group(1).equals("base64") ? decoded() : content.getBytes(UTF_8), packing);
        return new SourceCode(
                language.id(), handler, contents.files(), contents.binaryFiles(), null, null, dependencies, timeout());
    }

    private Contents contents(byte[] bytes, @Nullable String packing) throws Obstacle {
        var found = "sha256:" + DigestUtils.sha256Hex(bytes);
        if (!checksum.isEmpty() && !checksum.equalsIgnoreCase(found)) {
            throw Obstacle.mistake(
                    CHECKSUM, "the content has " + found + "; if the content is as it should be, remove the checksum");
        }
        var module = handler.substring(0, handler.lastIndexOf('.'));
        var contents = Contents.of(
                packing == null
                        ? Map.of(module.replace('.', '/') + language.extension(), bytes)
                        : Archives.unpack(bytes, packing.equals("zip")));
        if (contents.files().isEmpty()) {
            throw Obstacle.mistake(
                    FUNCTION,
                    "holds no text in UTF-8; if it is an archive, add +zip or +compressedtar to function-content-type");
        }
        return contents;
    }

    private byte[] decoded() throws Obstacle {
        try {
            return Base64.getDecoder().decode(content.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw Obstacle.mistake(FUNCTION, "not base64; correct it, or function-content-type");
        }
    }

    private SourceCode.Archive archive(@Nullable String packing) throws Obstacle {
        var url = content.strip();
        var path = path(url);
        if (checksum.isEmpty()) {
            throw Obstacle.unsupported(
                    CHECKSUM, "Pinion checks what it downloads; write sha256: and what sha256sum prints for " + url);
        }
        if (packing != null && path.toLowerCase(Locale.ROOT).matches(".*\\.t?xz")) {
            throw Obstacle.unsupported(FUNCTION, "a pod cannot unpack xz; pack it with zip, gzip or bzip2");
        }
        return new SourceCode.Archive(url, checksum);
    }

    /** Kubeless names a single file after the handler, and Pinion after its URL. */
    private String handlerIn(String url) throws Obstacle {
        var file = path(url).replaceFirst(".*/", "");
        if (!file.matches("[^. ]+" + Pattern.quote(language.extension()))) {
            throw Obstacle.unsupported(
                    FUNCTION,
                    "the file is saved under the name in its URL, which must be like main" + language.extension()
                            + "; rename it, or write the code here with the type text");
        }
        var renamed = file.substring(0, file.indexOf('.')) + handler.substring(handler.lastIndexOf('.'));
        if (language == Language.JAVA || renamed.equals(handler)) {
            return handler;
        }
        fields.note(HANDLER, "becomes " + renamed + ", since the file keeps the name in its URL");
        return renamed;
    }

    private static String path(String url) throws Obstacle {
        try {
            if (url.matches("https?://.+")) {
                return new URI(url).getPath();
            }
        } catch (URISyntaxException e) {
            // Reported below.
        }
        throw Obstacle.mistake(FUNCTION, "not an http or https URL; correct it, or function-content-type");
    }

    private @Nullable String timeout() throws Obstacle {
        var seconds = fields.takeText("spec.timeout").strip();
        if (!seconds.matches("([0-9]{1,9}(\\.[0-9]{1,9})?s?)?")) {
            throw Obstacle.mistake("spec.timeout", "\"" + seconds + "\" is not valid; write seconds, such as \"180\"");
        }
        return seconds.isEmpty() ? null : seconds.replace("s", "") + "s";
    }
}
