package dev.pinion.e2e.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs programs from the root of the checkout, against the local cluster. */
public final class Shell {
    public static final Path CHECKOUT = Path.of(Files.exists(Path.of("Dockerfile")) ? "." : "..")
            .toAbsolutePath()
            .normalize();
    static final Path KUBECONFIG = CHECKOUT.resolve(".dev/kubeconfig");

    public record Result(List<String> command, int status, String out, String err) {
        public String succeeded() {
            assertThat(status)
                    .withFailMessage("%s ended with %d:%n%s%s", command, status, out, err)
                    .isZero();
            return out;
        }

        public String failed() {
            assertThat(status)
                    .withFailMessage("%s succeeded:%n%s", command, out)
                    .isNotZero();
            return err;
        }
    }

    private Shell() {}

    public static String run(String... command) {
        return attempt("", List.of(command)).succeeded();
    }

    /** For a program that runs beside the test. */
    public static ProcessBuilder builder(List<String> command) {
        var builder = new ProcessBuilder(command).directory(CHECKOUT.toFile());
        builder.environment().put("KUBECONFIG", KUBECONFIG.toString());
        // Where kubectl finds our plugin.
        builder.environment().merge("PATH", CHECKOUT.resolve(".dev/bin").toString(), (path, bin) -> bin + ":" + path);
        return builder;
    }

    public static Result attempt(String input, List<String> command) {
        try {
            var process = builder(command).start();
            var err = CompletableFuture.supplyAsync(
                    () -> text(process.getErrorStream()), task -> new Thread(task).start());
            try (var stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            var out = text(process.getInputStream());
            return new Result(command, process.onExit().join().exitValue(), out, err.join());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot run " + command + "; is the cluster of dev/up there?", e);
        }
    }

    public static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    private static String text(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
