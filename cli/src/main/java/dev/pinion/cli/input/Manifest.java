package dev.pinion.cli.input;

import dev.pinion.crds.Resource;

/** A valid resource, and where it was written. */
public record Manifest(Resource<?, ?> resource, Origin origin) {
    /** {@code FILE:LINE} of a field such as {@code spec.rules[1]}, or of its nearest ancestor that was written. */
    public String locate(String fieldPath) {
        return origin.locate(asWritten(fieldPath));
    }

    /** The path of a field of the resource in the version that the input has. */
    public String asWritten(String fieldPath) {
        return origin.asWritten(fieldPath);
    }
}
