package dev.pinion.cli.local;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.Language;
import dev.pinion.crds.runtime.SourceDocument;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/** The temporary folder in which runtimes are started, and in which dependencies outlast a reload. */
final class Workshop implements AutoCloseable {
    /** The files that an installer reads. */
    private static final Pattern DECIDES_DEPENDENCIES = Pattern.compile(
            "(.*/)?((requirements|constraints).*\\.txt|.*\\.whl|.*\\.tgz|package(-lock)?\\.json|pom\\.xml|settings\\.xml)");

    private static final String INSTALLERS_MEMORY = Long.toString(2L << 30);

    private final Path root = Files.createTempDirectory("pinion-run-");
    private final Runtimes runtimes = new Runtimes(root.resolve("runtimes"));
    private final Map<Map<String, String>, Path> installed = new HashMap<>();
    private final String name;
    private final Map<String, Optional<String>> variables;
    private final PrintWriter out;
    private final PrintWriter err;

    Workshop(String name, Map<String, Optional<String>> variables, PrintWriter out, PrintWriter err)
            throws IOException {
        this.name = name;
        this.variables = variables;
        this.out = out;
        this.err = err;
    }

    /** The folder with the code's dependencies, unless they have yet to be installed. */
    Optional<Path> dependencies(SourceCode code) throws IOException {
        var file = language(code).dependencyFile();
        if (code.files().getOrDefault(file, "").isBlank() && !code.binaryFiles().containsKey(file)) {
            return Optional.of(Files.createDirectories(root.resolve("no-dependencies")));
        }
        return Optional.ofNullable(installed.get(wishes(code)));
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(root, "");
    }

    Child install(SourceCode code, Path dependencies) throws IOException {
        return start(code, dependencies, List.of("install"), Map.of("PINION_MEMORY_LIMIT", INSTALLERS_MEMORY));
    }

    void noteInstalled(SourceCode code, Path dependencies) {
        installed.put(wishes(code), dependencies);
    }

    Child serve(SourceCode code, Path dependencies, int port) throws IOException {
        return start(code, dependencies, List.of(), Map.of("PORT", Integer.toString(port)));
    }

    @Override
    public void close() throws IOException {
        FileUtils.deleteDirectory(root.toFile());
    }

    private Child start(SourceCode code, Path dependencies, List<String> arguments, Map<String, String> settings)
            throws IOException {
        var command = new ArrayList<>(runtimes.command(language(code)));
        command.addAll(arguments);
        var folder = newFolder();
        var document = Files.writeString(folder.resolve("source.json"), Json.canonical(SourceDocument.of(name, code)));

        var builder = new ProcessBuilder(command);
        var env = builder.environment();
        variables.forEach((variable, value) ->
                value.ifPresentOrElse(text -> env.put(variable, text), () -> env.remove(variable)));
        // After the user's, so that no variable can open a port to the network.
        env.putAll(settings);
        env.put("PINION_ADDRESS", Door.HOST);
        env.put("PINION_ADMIN_PORT", "0");
        env.remove("PINION_TOKEN_SHA256");
        env.put("PINION_SOURCE", document.toString());
        env.put("PINION_DEPENDENCIES", dependencies.toString());
        return new Child(builder, folder, out, err);
    }

    private static Map<String, String> wishes(SourceCode code) {
        var wishes = new HashMap<>(code.files());
        wishes.putAll(code.binaryFiles());
        wishes.keySet().removeIf(DECIDES_DEPENDENCIES.asMatchPredicate().negate());
        wishes.put("", code.runtime());
        return wishes;
    }

    private static Language language(SourceCode code) {
        return Language.named(code.runtime())
                .orElseThrow(() -> new Failure(
                        "The Runtime " + code.runtime() + " is an image, which only a cluster runs",
                        "Write --runtime python, nodejs or java."));
    }
}
