package dev.pinion.operator.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** An image that holds source code. */
final class Bundle {
    private Bundle() {}

    /** Returns the image's digest. */
    static String unpack(Registry registry, Path folder) throws IOException {
        var digest = registry.digest();
        var manifest = registry.manifest(digest);
        if (manifest.has("manifests")) { // Source is the same on every platform.
            manifest = registry.manifest(manifest.at("/manifests/0/digest").asText());
        }
        for (var layer : manifest.path("layers")) {
            var type = layer.path("mediaType").asText();
            if (!type.endsWith("gzip") && !type.endsWith("tar")) {
                throw new Unavailable("the bundle has a layer of the type " + type + "; push it with gzip");
            }
            try (var blob = registry.blob(layer.path("digest").asText())) {
                SourceFolder.at(folder).untar(type.endsWith("gzip") ? new GZIPInputStream(blob) : blob);
                blob.verify();
            }
        }
        return digest;
    }
}
