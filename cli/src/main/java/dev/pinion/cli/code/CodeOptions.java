package dev.pinion.cli.code;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.Language;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What deploy and run share, so that both make the same function of the same arguments. */
public final class CodeOptions {
    private static final String NAME = "[a-z]([-a-z0-9]{0,61}[a-z0-9])?";
    private static final String VARIABLE = "[A-Za-z_][\\w.-]*";

    @Parameters(paramLabel = "FILE_OR_FOLDER", description = "The code.")
    private String path = "";

    @Option(names = "--name", paramLabel = "NAME", description = "Default: that of the file or the folder.")
    private @Nullable String name;

    @Option(
            names = "--runtime",
            paramLabel = "RUNTIME",
            description = "python, nodejs, java, or to deploy, a Runtime's name. Default: by the file names.")
    private @Nullable String runtime;

    @Option(names = "--handler", paramLabel = "MODULE.FUNCTION", description = "Default: the one that the code has.")
    private @Nullable String handler;

    @Option(
            names = {"-e", "--env"},
            paramLabel = "NAME=VALUE",
            description = "An environment variable; NAME- removes one. Repeatable.")
    private List<String> env = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "DURATION", description = "How long a call may take. Default: 180s.")
    private @Nullable String timeout;

    public Listing list() {
        if (path.isEmpty()) {
            throw new Failure("The path is empty", "Name a file or a folder, such as . for this one.");
        }
        try {
            return Listing.of(Path.of(path));
        } catch (InvalidPathException e) {
            throw new Failure("Cannot use the path " + path + ": " + e.getReason(), "Use a UTF-8 locale.");
        }
    }

    /** Empty if none is given, and none can be made of the path. */
    public Optional<String> name(Listing listing) {
        if (name != null) {
            require(
                    name.matches(NAME),
                    "--name",
                    name,
                    "at most 63 lower-case letters, digits and '-', beginning with a letter");
            return Optional.of(name);
        }
        var stem = listing.isFolder() ? listing.name() : listing.name().replaceFirst("\\.[^.]*$", "");
        return Optional.of(Normalizer.normalize(stem, Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}0-9]+", "-")
                        .replaceAll("^-|-$", ""))
                .filter(made -> made.matches(NAME));
    }

    /** The variables to set, and as empty values those to remove. */
    public Map<String, Optional<String>> variables() {
        var variables = new TreeMap<String, Optional<String>>();
        for (var setting : env) {
            var parts = setting.split("=", 2);
            if (setting.matches(VARIABLE + "-")) {
                variables.put(setting.substring(0, setting.length() - 1), Optional.empty());
            } else {
                // Only the name is shown, since the value may be a secret.
                require(parts.length == 2 && parts[0].matches(VARIABLE), "--env", parts[0], "NAME=VALUE");
                variables.put(parts[0], Optional.of(parts[1]));
            }
        }
        return variables;
    }

    /** The earlier handler, and the earlier runtime if it is not built in, stay unless an option names another. */
    public Code read(Listing listing, Optional<SourceCode> earlier) {
        check();
        var project = Project.read(listing);
        var chosen = Optional.ofNullable(runtime)
                .or(() -> earlier.map(SourceCode::runtime)
                        .filter(own -> Language.named(own).isEmpty()))
                .orElseGet(() -> project.language().id());
        var language = Language.named(chosen)
                .or(() -> Optional.of(project.languages())
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0)));
        var before = earlier.filter(code -> code.runtime().equals(chosen)).map(SourceCode::handler);
        var called = Optional.ofNullable(handler)
                .or(() -> language.map(known -> project.handler(known, before)))
                .or(() -> before)
                .orElseThrow(() -> new Failure(
                        "Cannot tell the handler for the Runtime " + chosen,
                        "Name it with --handler module.function."));
        var contents = project.contents();
        return new Code(
                new SourceCode(chosen, called, contents.files(), contents.binaryFiles(), null, null, null, duration()),
                project.remarks(language));
    }

    private void check() {
        if (runtime != null) {
            require(runtime.matches(NAME), "--runtime", runtime, "python, nodejs, java, or the name of a Runtime");
        }
        if (handler != null) {
            require(
                    handler.matches("\\S{1,200}\\.[^.\\s/]{1,52}"),
                    "--handler",
                    handler,
                    "module.function, such as main.handler");
        }
    }

    private @Nullable String duration() {
        if (timeout == null) {
            return null;
        }
        var text = timeout.matches("[0-9]+") ? timeout + "s" : timeout; // Kubeless takes seconds.
        boolean fits;
        try {
            fits = text.length() <= 64 && GoDuration.parse(text).toMillis() > 0;
        } catch (IllegalArgumentException e) {
            fits = false;
        }
        require(fits, "--timeout", timeout, "a duration above 0, such as 90s or 5m");
        return text;
    }

    private static void require(boolean fits, String option, String value, String wanted) {
        if (!fits) {
            throw new Failure(option + " cannot be \"" + value + "\"", "Write " + wanted + ".");
        }
    }
}
