package dev.pinion.operator.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.SourceCode;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.runtime.Language;
import dev.pinion.crds.runtime.SourceDocument;
import dev.pinion.crds.version.Code;
import dev.pinion.operator.Settings;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A Function's source, with its files at hand and its runtime found. */
public record Program(Function function, SourceCode source, Interpreter interpreter, Settings settings) {
    /** What the cluster has under the names that a source gives. */
    public record Around(Optional<FunctionRuntime> runtime, Optional<ConfigMap> configMap, Settings settings) {
        public static final Around NOTHING = new Around(Optional.empty(), Optional.empty(), Settings.DEFAULT);
    }

    /** Empty for a function that has an image. Throws {@link Hindrance} if its source cannot be run. */
    public static Optional<Program> of(Function function, Around around) {
        return Optional.ofNullable(function.getSpec().source())
                .map(source -> new Program(
                        function,
                        checked(function, withFiles(source, around.configMap())),
                        Interpreter.of(
                                source.runtime(),
                                around.runtime(),
                                around.settings().runtimes()),
                        around.settings()));
    }

    public JsonNode fingerprint() {
        return Json.tree(List.of(source, interpreter.fingerprint()));
    }

    /** What a version keeps of it. */
    public Code code() {
        return new Code(
                source,
                Pooling.obstacle(this).isEmpty() ? interpreter.pool() : null,
                settings.runtimes()
                        .dependencyImage(function)
                        .filter(unused -> hasDependencies())
                        .orElse(null));
    }

    /** Has a version's pod load it. */
    public PodSpec runIn(PodSpec pod, int version) {
        return interpreter.runIn(CodeVolumes.addTo(
                pod, function.name(), version, source, settings.image().name()));
    }

    boolean hasDependencies() {
        var text = Optional.ofNullable(source.dependencies())
                .or(() -> interpreter.language().map(Language::dependencyFile).map(source.files()::get))
                .orElse("");
        // A package.json may be there only to say that the files are modules.
        return interpreter.language().equals(Optional.of(Language.NODEJS))
                ? text.matches("(?s).*\"(optionalD|d)ependencies\"\\s*:\\s*\\{\\s*\".*")
                : !text.isBlank();
    }

    private static SourceCode withFiles(SourceCode source, Optional<ConfigMap> found) {
        if (source.configMap() == null) {
            return source;
        }
        var name = source.configMap().name();
        var configMap = found.orElseThrow(() -> Hindrance.stalled(
                "ConfigMapMissing", "Create the ConfigMap " + name + ", which spec.source.configMap names."));
        if (configMap.getData().isEmpty()) {
            throw invalid("ConfigMap " + name + " has no data. Give it a key for each file.");
        }
        var binaryFiles = new TreeMap<>(configMap.getBinaryData());
        binaryFiles.putAll(source.binaryFiles());
        return new SourceCode(
                source.runtime(),
                source.handler(),
                configMap.getData(),
                binaryFiles,
                null,
                null,
                source.dependencies(),
                source.timeout());
    }

    private static SourceCode checked(Function function, SourceCode source) {
        if (source.archive() != null && !source.binaryFiles().isEmpty()) {
            throw invalid("Put spec.source.binaryFiles into the archive.");
        }
        Stream.concat(source.files().keySet().stream(), source.binaryFiles().keySet().stream())
                .filter(path -> !SourceDocument.isSafePath(path))
                .findFirst()
                .ifPresent(path -> {
                    throw invalid(
                            "\"" + path + "\" is no name for a file. Write a relative path, such as lib/util.py.");
                });
        source.binaryFiles().forEach((path, content) -> {
            if (source.files().containsKey(path)) {
                throw invalid(path + " is among both files and binaryFiles. Keep one.");
            }
            if (!content.matches("[A-Za-z0-9+/=\\s]*+")) {
                throw invalid("Write spec.source.binaryFiles." + path + " in base64.");
            }
        });
        int size = Json.canonical(SourceDocument.of(function.name(), source)).getBytes(UTF_8).length;
        if (size > SourceDocument.SIZE_LIMIT) {
            throw invalid("The code has " + size / 1024 + " KiB, and a version holds "
                    + SourceDocument.SIZE_LIMIT / 1024 + ". Use spec.source.archive, or an image.");
        }
        return source;
    }

    private static Hindrance invalid(String message) {
        return Hindrance.stalled("SourceInvalid", message);
    }
}
