package dev.pinion.crds.runtime;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages that have a runtime of ours. */
public enum Language {
    @JsonProperty("python")
    PYTHON(".py", "requirements.txt"),
    @JsonProperty("nodejs")
    NODEJS(".js", "package.json"),
    @JsonProperty("java")
    JAVA(".java", "pom.xml");

    private final String extension;
    private final String dependencyFile;

    Language(String extension, String dependencyFile) {
        this.extension = extension;
        this.dependencyFile = dependencyFile;
    }

    public static Optional<Language> named(String name) {
        return Stream.of(values())
                .filter(language -> language.id().equals(name))
                .findFirst();
    }

    /** The name of its built-in runtime. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String extension() {
        return extension;
    }

    public String dependencyFile() {
        return dependencyFile;
    }
}
