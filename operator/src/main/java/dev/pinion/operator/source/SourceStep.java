package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.function.Build;
import dev.pinion.crds.function.FunctionStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The first step of a build, which runs in its pod: it puts the source and the tools' files into the workspace. The
 * operator writes it as JSON into {@link #VARIABLE}.
 *
 * @param context the function's folder, relative to the source
 * @param files by their path in the workspace
 */
public record SourceStep(Build.Source source, String context, boolean plainHttp, Map<String, String> files) {
    public static final String VARIABLE = "PINION_BUILD";

    /** The parameter ENV_VARS, where it comes from a Secret or a ConfigMap. */
    public static final String MORE_ENV = "PINION_BUILD_ENV";

    public static final String WORKSPACE = "/workspace";
    public static final String SOURCE = "source";
    public static final String ENV_FILES = "platform/env/";
    public static final String CREDENTIALS = "/run/pinion/source";
    public static final String AUTHORITIES = "/run/pinion/authorities";
    public static final String AUTHORITY_FILE = "ca.crt";
    public static final String SETTINGS =
            "for a registry that speaks plain HTTP set spec.build.insecureRegistry: true, and for a private authority spec.build.caCertRef";

    /** {@code root} is that of the file system. Throws {@link Unavailable}. */
    public FunctionStatus.Source run(Path root, String moreEnv) throws IOException {
        var workspace = root.resolve(WORKSPACE.substring(1));
        var all = new TreeMap<>(files);
        variables(moreEnv).forEach((name, value) -> all.putIfAbsent(ENV_FILES + name, value));
        for (var file : all.entrySet()) {
            Files.createDirectories(
                    requireNonNull(workspace.resolve(file.getKey()).getParent()));
            Files.writeString(workspace.resolve(file.getKey()), file.getValue());
        }
        var folder = workspace.resolve(SOURCE);
        var fetched = fetch(folder, access(root));
        if (!Files.isDirectory(folder.resolve(context))) {
            throw new Unavailable("the source has no folder " + context + "; check srcRepo.sourceSubPath");
        }
        return fetched;
    }

    /** OpenFunction's code separates them with #, and its documentation with commas. */
    public static Map<String, String> variables(String text) {
        var found = new TreeMap<String, String>();
        for (var item : text.replaceFirst("#$", "").split("[#,](?=[A-Za-z_]\\w*=)", -1)) {
            var parts = item.split("=", 2);
            if (parts.length == 2 && parts[0].matches("[A-Za-z_]\\w*")) {
                found.put(parts[0], parts[1]);
            } else if (!item.isBlank()) {
                throw new Unavailable("write ENV_VARS as NAME=value,OTHER=value");
            }
        }
        return found;
    }

    private FunctionStatus.Source fetch(Path folder, Access access) throws IOException {
        if (source.bundleContainer() != null) {
            var registry = new Registry(ImageName.of(source.bundleContainer().image()), access, AllowedHosts.ALL);
            return new FunctionStatus.Source(
                    "default", null, new FunctionStatus.Bundle(Bundle.unpack(registry, folder)));
        }
        var remote = new GitRemote(String.valueOf(source.url()), access, AllowedHosts.ALL);
        return new FunctionStatus.Source(
                "default", Checkout.into(folder, remote, requireNonNullElse(source.revision(), "")), null);
    }

    private Access access(Path root) throws IOException {
        var secret = new HashMap<String, String>();
        for (var key : Access.KEYS) {
            secret.put(key, read(root.resolve(CREDENTIALS.substring(1)).resolve(key)));
        }
        return new Access(
                secret, read(root.resolve(AUTHORITIES.substring(1)).resolve(AUTHORITY_FILE)), plainHttp, SETTINGS);
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    }
}
