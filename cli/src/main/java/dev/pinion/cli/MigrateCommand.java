package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.pinion.cli.input.InputException;
import dev.pinion.cli.input.Migration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "migrate",
        description =
                "Print manifests with v1beta1, Kubeless and Knative objects rewritten as Pinion's. Needs no cluster.",
        exitCodeOnInvalidInput = 1)
final class MigrateCommand implements Callable<Integer> {
    private static final Pattern MARKS_ITS_START = Pattern.compile("(?:\\s++|#.*+)*+---\\s");

    private static final int PARTLY = 2;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = {"-f", "--filename"},
            required = true,
            paramLabel = "FILE",
            description = "A file, a folder, or - for standard input. Repeatable.")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private NamespaceOption namespace = new NamespaceOption();

    @Option(names = "--in-place", description = "Rewrite the files that have such an object, instead of printing.")
    private boolean inPlace;

    @Override
    public Integer call() {
        if (inPlace && sources.contains("-")) {
            throw new ParameterException(command.commandLine(), "--in-place: name files or folders, not -");
        }
        var errors = command.commandLine().getErr();
        try {
            var results = Migration.of(sources, System.in, namespace.value(command));
            results.forEach(result -> result.notes().forEach(errors::println));
            int left = results.stream().mapToInt(Migration.Result::left).sum();
            if (left > 0) {
                errors.println("warning: " + left + (left == 1 ? " object is" : " objects are") + " not converted");
            } else if (results.stream().allMatch(result -> result.converted() == 0)) {
                errors.println("warning: the input has no v1beta1 Function, and nothing of Kubeless's or Knative's");
            }
            int status = inPlace ? save(results) : print(results);
            return status == 0 && left > 0 ? PARTLY : status;
        } catch (InputException e) {
            errors.println(e.getMessage());
            return 1;
        } finally {
            errors.flush();
        }
    }

    /** Several sources make one YAML stream, of which JSON documents can be part. */
    private int print(List<Migration.Result> results) {
        var out = command.commandLine().getOut();
        for (var result : results) {
            for (var part : result.parts()) {
                if (results.size() > 1 && !MARKS_ITS_START.matcher(part).lookingAt()) {
                    out.print("---\n");
                }
                out.print(part.endsWith("\n") ? part : part + "\n");
            }
        }
        if (out.checkError()) {
            command.commandLine().getErr().println("cannot write to standard output");
            return 1;
        }
        return 0;
    }

    private int save(List<Migration.Result> results) {
        var errors = command.commandLine().getErr();
        int status = 0;
        // A schedule leaves its file only once the Function that takes it is saved.
        for (var result : results.stream()
                .sorted(Comparator.comparing(Migration.Result::givesAway))
                .toList()) {
            try {
                if (result.givesAway() && status != 0) {
                    errors.println(result.source() + ": is as it was, so that no schedule is lost");
                } else if (result.converted() > 0) {
                    replace(Path.of(result.source()), String.join("\n", result.parts()) + (result.json() ? "\n" : ""));
                    errors.println(result.source() + ": rewritten");
                }
            } catch (IOException e) {
                errors.println(result.source() + ": cannot be written, and is as it was (" + e + ")");
                status = 1;
            }
        }
        return status;
    }

    /** All at once, and with the file's own permissions and line ends. */
    private static void replace(Path path, String text) throws IOException {
        var file = path.toRealPath();
        if (!Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        }
        boolean crlf = new String(Files.readAllBytes(file), UTF_8).contains("\r");
        var draft = Files.createTempFile(file.getParent(), ".migrate", null);
        try {
            Files.copy(file, draft, COPY_ATTRIBUTES, REPLACE_EXISTING);
            Files.writeString(draft, crlf ? text.replace("\n", "\r\n") : text);
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
