package dev.pinion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.deploy.DeployCommand;
import dev.pinion.cli.doctor.DoctorCommand;
import dev.pinion.cli.events.EventsCommand;
import dev.pinion.cli.function.InvokeCommand;
import dev.pinion.cli.function.LogsCommand;
import dev.pinion.cli.function.RebuildCommand;
import dev.pinion.cli.function.RollbackCommand;
import dev.pinion.cli.function.VersionsCommand;
import dev.pinion.cli.local.RunCommand;
import dev.pinion.cli.status.StatusCommand;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "pinion",
        description = "Runs functions on Kubernetes.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Pinion.Release.class,
        subcommands = {
            DeployCommand.class,
            RunCommand.class,
            StatusCommand.class,
            VersionsCommand.class,
            RollbackCommand.class,
            InvokeCommand.class,
            LogsCommand.class,
            RebuildCommand.class,
            EventsCommand.class,
            DoctorCommand.class,
            RenderCommand.class,
            MigrateCommand.class,
            OperatorCommand.class,
            RouterCommand.class,
            BrokerCommand.class,
            JobSinkCommand.class,
            BuildSourceCommand.class,
            FetchArchiveCommand.class,
            PushDependenciesCommand.class,
            RehearseCommand.class
        })
public final class Pinion {
    public static void main(String[] arguments) {
        // Manifests are UTF-8, whatever the locale.
        System.exit(commandLine()
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .execute(arguments));
    }

    static CommandLine commandLine() {
        // For invoke. The JDK reads it once, before its first request to anything.
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
        return new CommandLine(new Pinion())
                .setCommandName(System.getProperty("pinion.command", "pinion"))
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
