package dev.pinion.router.warm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.pinion.crds.runtime.FeatherDoor;
import dev.pinion.crds.runtime.SourceDocument;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request of the Feather protocol, as a runtime's {@code /run} takes it. Bytes are written as base64. */
@SuppressWarnings("ArrayRecordComponent") // It is only ever written.
public record FeatherProgram(
        Map<String, byte[]> binaryFiles,
        byte @Nullable [] source,
        @Nullable String entrypoint,
        List<String> args,
        Map<String, String> env,
        int timeoutSeconds,
        int outputLimit) {

    private static final int MOST_FILES = 256;
    private static final Pattern UNREAD_FILE = Pattern.compile("[-\\w./]+=@[-\\w./]+");

    /** Throws {@link FeatherError} if the request holds none. */
    public static FeatherProgram of(MultiMap headers, byte[] body, FeatherDoor door) {
        var contentType = requireNonNullElse(headers.get("Content-Type"), "");
        var type = contentType.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
        // curl -d labels the source as a form.
        boolean raw = type.isEmpty()
                || type.startsWith("text/")
                || type.equals("application/x-www-form-urlencoded")
                || type.equals("application/octet-stream");
        var files = raw ? Map.<String, byte[]>of() : files(type, contentType, body);
        if (raw ? body.length == 0 : files.isEmpty()) {
            throw new FeatherError(400, "Code not found", "The request has no code.");
        }
        if (raw
                && body.length < 1024
                && UNREAD_FILE.matcher(new String(body, UTF_8)).matches()) {
            throw new FeatherError(
                    400,
                    "Code not found",
                    "The body is the text NAME=@FILE. curl reads that file with -F, and not with -d.");
        }
        var entrypoint = headers.get("x-feather-entrypoint");
        files.keySet().forEach(FeatherProgram::requireSafe);
        if (entrypoint != null) {
            requireSafe(entrypoint);
        }
        if (!raw && entrypoint != null && !files.containsKey(entrypoint)) {
            throw new FeatherError(400, "Entrypoint not found", entrypoint + " is not among the files.");
        }
        var env = words(headers, "x-feather-env").stream()
                .filter(word -> word.indexOf('=') > 0)
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (earlier, later) -> later));
        return new FeatherProgram(
                files,
                raw ? body : null,
                entrypoint,
                words(headers, "x-feather-args"),
                env,
                door.timeoutSeconds(),
                door.outputLimit());
    }

    private static void requireSafe(String path) {
        if (!SourceDocument.isSafePath(path)) {
            throw new FeatherError(400, "Invalid filepath", path + " is no relative path inside the program's folder.");
        }
    }

    private static Map<String, byte[]> files(String type, String contentType, byte[] body) {
        var files = switch (type) {
            case "application/json" -> inJson(body);
            case "multipart/form-data" -> inForm(contentType, body);
            default ->
                throw new FeatherError(
                        415,
                        "Unsupported content type",
                        "Send the code as text, multipart/form-data or application/json.");
        };
        if (files.size() > MOST_FILES) {
            throw new FeatherError(413, "Too many files", "Send at most " + MOST_FILES + " files.");
        }
        return files;
    }

    /** The document has a list and a trailing comma, and Feather's own runtime an object. */
    private static Map<String, byte[]> inJson(byte[] body) {
        var wrong = new FeatherError(
                400, "Incorrect JSON schema", "Send {\"files\": [{\"name\": NAME, \"contents\": TEXT}]}.");
        JsonNode listed;
        try {
            listed = JsonReading.LENIENT.readTree(body).path("files");
        } catch (StreamConstraintsException e) {
            throw new FeatherError(
                    400,
                    "Incorrect JSON schema",
                    "The JSON is past a limit, such as %d tokens or %d levels of nesting."
                            .formatted(JsonReading.MOST_TOKENS, JsonReading.MOST_DEPTH));
        } catch (IOException e) {
            throw wrong;
        }
        var files = new HashMap<String, byte[]>();
        BiConsumer<JsonNode, JsonNode> add = (name, contents) -> {
            if (!name.isTextual() || !contents.isTextual()) {
                throw wrong;
            }
            files.put(name.asText(), contents.asText().getBytes(UTF_8));
        };
        if (listed.isArray()) {
            listed.forEach(file -> add.accept(file.path("name"), file.path("contents")));
        } else if (listed.isObject()) {
            listed.forEachEntry((name, contents) -> add.accept(TextNode.valueOf(name), contents));
        } else {
            throw wrong;
        }
        return files;
    }

    private static Map<String, byte[]> inForm(String contentType, byte[] body) {
        var request = new DefaultFullHttpRequest(
                io.netty.handler.codec.http.HttpVersion.HTTP_1_1,
                io.netty.handler.codec.http.HttpMethod.POST,
                "/",
                Unpooled.wrappedBuffer(body));
        request.headers().set("Content-Type", contentType);
        HttpPostMultipartRequestDecoder decoder = null;
        try {
            decoder = new HttpPostMultipartRequestDecoder(
                    new DefaultHttpDataFactory(false), request, UTF_8, MOST_FILES + 1, -1);
            var files = new HashMap<String, byte[]>();
            for (var part : decoder.getBodyHttpDatas()) {
                files.put(part.getName(), ((HttpData) part).get());
            }
            return files;
        } catch (IOException | RuntimeException e) {
            throw new FeatherError(
                    400, "Code not found", "The form cannot be read, or has more than " + MOST_FILES + " parts.");
        } finally {
            if (decoder != null) {
                decoder.destroy();
            }
        }
    }

    private static List<String> words(MultiMap headers, String name) {
        // Netty reads a header's bytes as Latin-1.
        var text = new String(String.join(" ", headers.getAll(name)).getBytes(ISO_8859_1), UTF_8);
        return ShellWords.of(text)
                .orElseThrow(() -> new FeatherError(400, "Invalid header", name + " has a quote that is not closed."));
    }
}
