package dev.pinion.operator.runtime;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.runtime.Language;
import dev.pinion.crds.version.Code;
import java.util.Map;
import java.util.Optional;

/**
 * The install's options for source code.
 *
 * @param images those that replace the built-in runtimes' own
 * @param dependencyRegistry the prefix under which images with dependencies are pushed; without it pods install them
 */
public record RuntimeSettings(Map<Language, String> images, Optional<String> dependencyRegistry, boolean insecure) {
    public static final RuntimeSettings DEFAULT = new RuntimeSettings(Map.of(), Optional.empty(), false);

    String image(Language language) {
        return images.getOrDefault(language, "pinion/runtime-" + language.id());
    }

    Optional<Code.DependencyImage> dependencyImage(Function function) {
        return dependencyRegistry.map(
                prefix -> new Code.DependencyImage(prefix.replaceFirst("/+$", "") + "/" + function.key(), insecure));
    }
}
