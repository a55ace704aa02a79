package dev.pinion.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "pinion",
        description = "Runs functions on Kubernetes.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Pinion.Release.class,
        subcommands = {OperatorCommand.class, RouterCommand.class})
public final class Pinion {
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Pinion())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"pinion " + Pinion.class.getPackage().getImplementationVersion()};
        }
    }
}
