package dev.pinion.crds.runtime;

import dev.pinion.crds.function.SourceCode;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a runtime loads; docs/runtime-contract.md has the meaning of each member.
 */
public record SourceDocument(
        String name,
        String runtime,
        String handler,
        double timeoutSeconds,
        Map<String, String> files,
        Map<String, String> binaryFiles,
        @Nullable String folder,
        @Nullable String dependencies,
        Map<String, String> env,
        @Nullable Integer idleSeconds) {

    /** Where a pod's first step unpacks an archive. */
    public static final String ARCHIVE_FOLDER = "/run/pinion/archive";

    /** Of the code as JSON. A version holds it, and so does the operator's memory. */
    public static final int SIZE_LIMIT = 512 * 1024;

    /** For a pod that starts with it, and has its variables already. */
    public static SourceDocument of(String function, SourceCode code) {
        return new SourceDocument(
                function,
                code.runtime(),
                code.handler(),
                code.limit().toMillis() / 1000.0,
                code.files(),
                code.binaryFiles(),
                code.archive() == null ? null : ARCHIVE_FOLDER,
                code.dependencies(),
                Map.of(),
                null);
    }

    /** For a warm pod. */
    public SourceDocument onLoan(Map<String, String> variables, int idle) {
        return new SourceDocument(
                name, runtime, handler, timeoutSeconds, files, binaryFiles, folder, dependencies, variables, idle);
    }

    /** Whether a file of this name stays inside the folder that it is written to. */
    public static boolean isSafePath(String path) {
        return path.chars().noneMatch(c -> c == '\\' || c < ' ')
                && Stream.of(path.split("/", -1))
                        .noneMatch(part -> part.isEmpty() || part.equals(".") || part.equals(".."));
    }
}
