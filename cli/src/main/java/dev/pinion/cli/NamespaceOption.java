package dev.pinion.cli;

import dev.pinion.crds.Formats;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** For the commands that read manifests with no cluster. */
final class NamespaceOption {
    @Option(
            names = {"-n", "--namespace"},
            description = "The namespace of objects that name none. Default: default.")
    private String namespace = "default";

    String value(CommandSpec command) {
        if (namespace.length() > 63 || !namespace.matches(Formats.DNS_LABEL)) {
            throw new ParameterException(
                    command.commandLine(), "--namespace: write at most 63 lower-case letters, digits and '-'");
        }
        return namespace;
    }
}
