package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "pinion",
        description = "Runs functions on Kubernetes.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Pinion.Release.class,
        subcommands = {RenderCommand.class, OperatorCommand.class, RouterCommand.class})
public final class Pinion {
    public static void main(String[] arguments) {
        // Manifests are UTF-8, whatever the locale.
        System.exit(commandLine()
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Pinion())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"pinion " + Pinion.class.getPackage().getImplementationVersion()};
        }
    }
}
