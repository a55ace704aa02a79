package dev.pinion.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.runtime.Language;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The runtimes that pods run, unpacked from Pinion's jar for this machine's interpreters. */
final class Runtimes {
    private static final Pattern VERSION = Pattern.compile("([0-9]{1,4})\\.([0-9]{1,4})");

    private final Path folder;
    private final Map<Language, List<String>> commands = new EnumMap<>(Language.class);

    Runtimes(Path folder) {
        this.folder = folder;
    }

    List<String> command(Language language) throws IOException {
        var command = commands.get(language);
        if (command == null) {
            command = prepare(language, folder.resolve(language.id()));
            commands.put(language, command);
        }
        return command;
    }

    private static List<String> prepare(Language language, Path home) throws IOException {
        var command = switch (language) {
            case PYTHON -> List.of(found("python3", 3, 10), home.toString());
            case NODEJS -> List.of(found("node", 20, 0), home.resolve("main.js").toString());
            case JAVA ->
                List.of(
                        java(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-jar",
                        home.resolve("pinion-runtime.jar").toString());
        };
        unpack(language, home);
        return command;
    }

    private static String found(String program, int major, int minor) throws IOException {
        var remedy = "Install version " + major + "." + minor + " or newer, and put it on the PATH.";
        Process process;
        try {
            process = new ProcessBuilder(program, "--version")
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new Failure("This code needs " + program + ", which is not on the PATH", remedy);
        }
        try (var output = process.getInputStream()) {
            var said = new String(output.readAllBytes(), UTF_8);
            var version = VERSION.matcher(said);
            if (!version.find()
                    || Integer.parseInt(version.group(1)) * 10_000 + Integer.parseInt(version.group(2))
                            < major * 10_000 + minor) {
                throw new Failure(program + " --version says: " + said, remedy);
            }
        }
        return program;
    }

    /** The one that runs us, since the runtime was built with it. */
    private static String java() {
        var home = System.getProperty("java.home");
        if (ModuleFinder.ofSystem().find("jdk.compiler").isEmpty()) {
            throw new Failure("The Java at " + home + " has no compiler", "Run Pinion with a JDK.");
        }
        return Path.of(home, "bin", "java").toString();
    }

    private static void unpack(Language language, Path home) throws IOException {
        var resource = Runtimes.class.getResource("/runtimes/" + language.id());
        if (resource == null) {
            throw new Failure(
                    "This build of Pinion lacks the " + language.id() + " runtime",
                    "Build it with mvn -pl cli -am package.");
        }
        URI place;
        try {
            place = resource.toURI();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        var jar = place.getScheme().equals("jar") ? FileSystems.newFileSystem(place, Map.of()) : null;
        try (jar;
                var files = Files.walk(Path.of(place))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                var target = home.resolve(Path.of(place).relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }
}
