package dev.pinion.runtime;

import java.nio.file.Path;

/**
 * Compiled code.
 *
 * @param index the file of its {@link ClassIndex}
 * @param classPath all that it needs to run
 */
record Classes(Path index, String classPath) {}
