package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * A source document whose files are on disk.
 *
 * @param idle zero for never
 * @param env all variables that the code sees
 * @param pom blank for none
 */
record Source(
        String name,
        String handler,
        Duration timeout,
        Duration idle,
        Map<String, String> env,
        Path folder,
        String pom) {

    static Document read(Path file) throws LoadException {
        try {
            return Document.parse(Files.readString(file));
        } catch (IOException e) {
            throw LoadException.code("The source document cannot be read: " + e);
        }
    }

    static Source unpack(Document document, Settings settings, Path folder) throws LoadException, IOException {
        var handler = document.text("handler", "");
        int dot = handler.lastIndexOf('.');
        if (dot < 1 || dot == handler.length() - 1) {
            throw LoadException.code("The handler \"" + handler + "\" is not of the form Class.method");
        }
        var timeout = document.seconds("timeoutSeconds", 180);

        var env = new HashMap<>(System.getenv());
        env.remove("PINION_TOKEN_SHA256");
        env.put("MOD_NAME", handler.substring(0, dot));
        env.put("FUNC_HANDLER", handler.substring(dot + 1));
        env.put(
                "FUNC_TIMEOUT",
                BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString());
        env.put("FUNC_RUNTIME", document.text("runtime", ""));
        env.put("FUNC_MEMORY_LIMIT", Long.toString(settings.memoryLimit()));
        env.put("FUNC_PORT", Integer.toString(settings.port()));
        env.putAll(document.env());

        Files.createDirectories(folder);
        if (document.has("folder")) {
            Folders.copy(Path.of(document.text("folder", "")), folder);
        } else {
            Folders.unpack(document, folder);
        }
        var pom = document.text("dependencies", "");
        if (pom.isBlank() && Files.isRegularFile(folder.resolve("pom.xml"))) {
            pom = new String(Files.readAllBytes(folder.resolve("pom.xml")), UTF_8);
        }
        return new Source(
                document.text("name", ""), handler, timeout, document.seconds("idleSeconds", 0), env, folder, pom);
    }

    /** In bytes. */
    int bodyLimit() throws LoadException {
        try {
            return (int) Math.min(Double.parseDouble(env.getOrDefault("REQ_MB_LIMIT", "16")) * (1 << 20), 1 << 30);
        } catch (NumberFormatException e) {
            throw LoadException.code("REQ_MB_LIMIT must be a number");
        }
    }
}
