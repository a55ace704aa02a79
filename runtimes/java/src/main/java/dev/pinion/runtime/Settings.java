package dev.pinion.runtime;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The runtime's environment variables.
 *
 * @param memoryLimit in bytes, and 0 for none
 */
record Settings(
        int port,
        int adminPort,
        @Nullable String address,
        @Nullable Path source,
        @Nullable Path dependencies,
        @Nullable String tokenSha256,
        long memoryLimit,
        Path terminationLog,
        Path temporaryFolder) {

    static Settings from(Map<String, String> env) {
        return new Settings(
                Integer.parseInt(value(env, "PORT", "8080")),
                Integer.parseInt(value(env, "PINION_ADMIN_PORT", "9090")),
                value(env, "PINION_ADDRESS"),
                path(env, "PINION_SOURCE"),
                path(env, "PINION_DEPENDENCIES"),
                value(env, "PINION_TOKEN_SHA256"),
                Long.parseLong(value(env, "PINION_MEMORY_LIMIT", "0")),
                Path.of(value(env, "PINION_TERMINATION_LOG", "/dev/termination-log")),
                Path.of(value(env, "TMPDIR", "/tmp")).toAbsolutePath());
    }

    private static @Nullable Path path(Map<String, String> env, String name) {
        var value = value(env, name);
        return value == null ? null : Path.of(value).toAbsolutePath();
    }

    private static String value(Map<String, String> env, String name, String fallback) {
        var value = value(env, name);
        return value == null ? fallback : value;
    }

    private static @Nullable String value(Map<String, String> env, String name) {
        var value = env.get(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
