package dev.pinion.operator.source;

import com.google.cloud.tools.jib.api.CacheDirectoryCreationException;
import com.google.cloud.tools.jib.api.Containerizer;
import com.google.cloud.tools.jib.api.Credential;
import com.google.cloud.tools.jib.api.ImageReference;
import com.google.cloud.tools.jib.api.InvalidImageReferenceException;
import com.google.cloud.tools.jib.api.Jib;
import com.google.cloud.tools.jib.api.RegistryException;
import com.google.cloud.tools.jib.api.RegistryImage;
import com.google.cloud.tools.jib.api.buildplan.AbsoluteUnixPath;
import com.google.cloud.tools.jib.api.buildplan.FileEntriesLayer;
import com.google.cloud.tools.jib.api.buildplan.FilePermissions;
import com.google.cloud.tools.jib.api.buildplan.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;

/**
 * Pushes a runtime's image with installed dependencies on top. That takes no privilege, as running a Dockerfile would.
 *
 * @param logins a folder for each Secret that may have a login
 */
public record DependencyLayer(Path folder, Path logins, boolean insecure) {
    public static final String VARIABLE = "PINION_DEPENDENCIES";
    public static final String FOLDER = "/dependencies";
    public static final String LOGINS = "/run/pinion/logins";

    /** Returns the digest. Throws {@link Unavailable} if a registry does not go along. */
    public String push(String base, String target) throws IOException, InterruptedException {
        // Jib sends no password over plain HTTP unless this allows it.
        System.setProperty("sendCredentialsOverHttp", Boolean.toString(insecure));
        var layer = FileEntriesLayer.builder()
                .addEntryRecursive(
                        folder,
                        AbsoluteUnixPath.get(FOLDER),
                        (file, unused) -> FilePermissions.fromOctalString(Files.isExecutable(file) ? "755" : "644"))
                .build();
        var architecture =
                System.getProperty("os.arch").replace("aarch64", "arm64").replace("x86_64", "amd64");
        var cache = Files.createTempDirectory("layers");
        try {
            return Jib.from(image(base))
                    .setPlatforms(Set.of(new Platform(architecture, "linux")))
                    .addFileEntriesLayer(layer)
                    .addEnvironmentVariable(VARIABLE, FOLDER)
                    .containerize(Containerizer.to(image(target))
                            .setAllowInsecureRegistries(insecure)
                            .setBaseImageLayersCache(cache)
                            .setApplicationLayersCache(cache))
                    .getDigest()
                    .toString();
        } catch (RegistryException
                | ExecutionException
                | CacheDirectoryCreationException
                | InvalidImageReferenceException
                | IOException e) {
            throw new Unavailable(
                    "cannot push " + target + " on top of " + base + "; check imageCredentials: " + e.getMessage());
        }
    }

    private RegistryImage image(String name) throws IOException, InvalidImageReferenceException {
        var login = login(ImageName.of(name)).map(text -> text.split(":", 2)).filter(parts -> parts.length == 2);
        return RegistryImage.named(ImageReference.parse(name))
                .addCredentialRetriever(() -> login.map(parts -> Credential.from(parts[0], parts[1])));
    }

    private Optional<String> login(ImageName image) throws IOException {
        for (int i = 0; Files.isDirectory(logins.resolve(Integer.toString(i))); i++) {
            var file = logins.resolve(i + "/" + Access.DOCKER_CONFIG);
            var login = Files.exists(file)
                    ? new Access(Map.of(Access.DOCKER_CONFIG, Files.readString(file)), "", insecure, "").loginFor(image)
                    : Optional.<String>empty();
            if (login.isPresent()) {
                return login;
            }
        }
        return Optional.empty();
    }
}
